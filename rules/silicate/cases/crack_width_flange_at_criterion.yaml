title:
  en: "A compression flange exactly at the criterion of (42)"
  ru: "Сжатая полка точно на границе условия формулы (42)"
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
  b_f': 60 cm
  h_f': 8 cm
  M: 9 tf*m
  N: 10 tf
  M_dl: 7 tf*m
  N_dl: 8 tf
# Worked out by a separate script, from the equilibrium of the section.
expect:
  psi_1: 0.747737
  K_1: 0.558136
  xi_1: 0.342336
  s1.z_1: 36.5123 cm
  s1.I_f: 76262.8 cm^4
  s1.in_flange: false
  W_bt: 13986 cm^3
  M_c: 8.15 tf*m
  sigma_a1: 2454.85 kgf/cm^2
  a_t1: 0.199508 mm
  sigma_a2: 1895.75 kgf/cm^2
  a_t2: 0.15407 mm
  psi_3: 0.873869
  K_3: 0.532105
  xi_3: 0.44704
  s3.z_1: 36.275 cm
  s3.in_flange: false
  sigma_a3: 1946.45 kgf/cm^2
  a_t3: 0.229245 mm
  a_t: 0.274683 mm
tolerance: 0.01%
