title: A sustained moment above the full one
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
  M: 6 tf*m
  M_dl: 6.1 tf*m
# Worked out by a separate script, from the equilibrium of the section.
expect:
  psi_1: 0.637378
  K_1: 0.586473
  xi_1: 0.415576
  s1.z_1: 37.2951 cm
  W_bt: 14800.9 cm^3
  M_c: 6 tf*m
  sigma_a1: 2000.98 kgf/cm^2
  a_t1: 0.171444 mm
  sigma_a2: 2034.33 kgf/cm^2
  a_t2: 0.174301 mm
  psi_3: 0.818689
  K_3: 0.566654
  xi_3: 0.489883
  s3.z_1: 36.6273 cm
  sigma_a3: 2071.42 kgf/cm^2
  a_t3: 0.259984 mm
  a_t: 0.257126 mm
warns: [a_t]
tolerance: 0.01%
