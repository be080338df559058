title:
  en: "A sustained moment that compresses the steel"
  ru: "Длительный момент сжимает арматуру"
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
  M: 7 tf*m
  M_dl: -1 tf*m
# Worked out by a separate script, from the equilibrium of the section.
expect:
  psi_1: 0.689181
  K_1: 0.589493
  xi_1: 0.403344
  s1.z_1: 37.4572 cm
  W_bt: 14800.9 cm^3
  M_c: 7 tf*m
  sigma_a1: 2324.38 kgf/cm^2
  a_t1: 0.199875 mm
  sigma_a2: -332.054 kgf/cm^2
  a_t2: 0 mm
  psi_3: 0.844591
  K_3: 0.568188
  xi_3: 0.484467
  s3.z_1: 36.6952 cm
  sigma_a3: -338.949 kgf/cm^2
  a_t3: 0 mm
  a_t: 0.199875 mm
warns: [a_t3]
tolerance: 0.01%
