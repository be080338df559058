title:
  en: "A tension flange wider than the norm counts"
  ru: "Растянутая полка шире учитываемой в расчёте"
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
  bar_surface: ribbed
  P_a: 20.1 cm
  eta: 1.2
  c: 2 cm
  category: third
  b_f: 70 cm
  h_f: 6 cm
  M: 8 tf*m
  M_dl: 6 tf*m
# Worked out by a separate script, from the equilibrium of the section.
expect:
  psi_1: 0.632778
  K_1: 0.586187
  xi_1: 0.41672
  s1.z_1: 37.2799 cm
  W_bt: 19984.9 cm^3
  M_c: 8 tf*m
  sigma_a1: 2669.07 kgf/cm^2
  a_t1: 0.228606 mm
  sigma_a2: 2001.8 kgf/cm^2
  a_t2: 0.171455 mm
  psi_3: 0.816389
  K_3: 0.566514
  xi_3: 0.490373
  s3.z_1: 36.6212 cm
  sigma_a3: 2037.81 kgf/cm^2
  a_t3: 0.255722 mm
  a_t: 0.312874 mm
tolerance: 0.01%
