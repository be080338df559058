title:
  en: "Both widths just over their limits"
  ru: "Обе ширины чуть выше допустимых"
calculation: silicate.crack_width
given:
  grade: M300
  binder: lime_sand
  humidity: 60 %
  b: 22 cm
  h: 48 cm
  a: 5 cm
  F_a: 8.04 cm^2
  a': 3.5 cm
  F_a': 2.26 cm^2
  E_a: 2000000 kgf/cm^2
  bar_surface: smooth
  P_a: 20.1 cm
  eta: 1.2
  c: 2 cm
  category: third
  M: 7 tf*m
  M_dl: 5 tf*m
  a_t_short: 0.27 mm
  a_t_long: 0.213 mm
# Worked out by a separate script, from the equilibrium of the section.
expect:
  psi_1: 0.733584
  K_1: 0.591825
  xi_1: 0.393715
  s1.z_1: 37.5844 cm
  W_bt: 14800.9 cm^3
  M_c: 7 tf*m
  sigma_a1: 2316.51 kgf/cm^2
  a_t1: 0.199757 mm
  sigma_a2: 1654.65 kgf/cm^2
  a_t2: 0.142683 mm
  psi_3: 0.866792
  K_3: 0.569451
  xi_3: 0.479971
  s3.z_1: 36.7515 cm
  sigma_a3: 1692.15 kgf/cm^2
  a_t3: 0.21309 mm
  a_t: 0.270163 mm
  short_width_ok: false
  long_width_ok: false
tolerance: 0.01%
