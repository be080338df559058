title:
  en: "A compression flange just over the criterion of (42)"
  ru: "Сжатая полка чуть выше границы условия формулы (42)"
calculation: silicate.crack_width
given:
  grade: M300
  binder: lime_sand
  humidity: 60 %
  b: 20 cm
  h: 45 cm
  a: 5 cm
  F_a: 8.04 cm^2
  a': 3.5 cm
  F_a': 2.26 cm^2
  E_a: 2000000 kgf/cm^2
  bar_surface: ribbed
  P_a: 20.1 cm
  eta: 1.2
  c: 2 cm
  category: third
  b_f': 60.2 cm
  h_f': 8 cm
  M: 9 tf*m
  N: 10 tf
  M_dl: 7 tf*m
  N_dl: 8 tf
# Worked out by a separate script, from the equilibrium of the section.
expect:
  psi_1: 0.712234
  K_1: 0.556467
  xi_1: 0.349607
  s1.z_1: 36.4911 cm
  s1.in_flange: false
  W_bt: 13996.8 cm^3
  M_c: 7.15 tf*m
  sigma_a1: 2459.58 kgf/cm^2
  a_t1: 0.199453 mm
  sigma_a2: 1899.5 kgf/cm^2
  a_t2: 0.154034 mm
  psi_3: 0.856117
  K_3: 0.531196
  xi_3: 0.450391
  s3.z_1: 36.2679 cm
  s3.in_flange: false
  sigma_a3: 1948.06 kgf/cm^2
  a_t3: 0.229158 mm
  a_t: 0.274576 mm
tolerance: 0.01%
