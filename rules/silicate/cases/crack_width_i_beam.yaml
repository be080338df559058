title:
  en: "Prestressed I-beam with an axial force and initial cracks"
  ru: "Преднапряжённая двутавровая балка с продольной силой и начальными трещинами"
calculation: silicate.crack_width
given:
  grade: M400
  binder: lime_slag
  humidity: 75 %
  b: 12 cm
  h: 70 cm
  b_f': 36 cm
  h_f': 9 cm
  b_f: 24 cm
  h_f: 12 cm
  a: 7 cm
  F_a: 12.3 cm^2
  a': 4 cm
  F_a': 3.1 cm^2
  E_a: 1900000 kgf/cm^2
  bar_surface: ribbed
  P_a: 20.1 cm
  eta: 1.2
  c: 2 cm
  category: third
  M: 29 tf*m
  N: 4 tf
  M_dl: 24 tf*m
  N_dl: 3 tf
  N_0: 28 tf
  e_an: 3 cm
  initial_cracks: true
# Worked out by a separate script, from the equilibrium of the section.
expect:
  psi_1: 0.73329
  K_1: 0.466984
  xi_1: 0.468739
  s1.z_1: 60.3818 cm
  s1.in_flange: false
  W_bt: 26997.6 cm^3
  M_c: 17.856 tf*m
  sigma_a1: 1878.28 kgf/cm^2
  a_t1: 0.149729 mm
  sigma_a2: 1238.93 kgf/cm^2
  a_t2: 0.0987626 mm
  psi_3: 0.866645
  K_3: 0.42132
  xi_3: 0.593032
  s3.z_1: 62.9208 cm
  s3.in_flange: false
  sigma_a3: 1293.49 kgf/cm^2
  a_t3: 0.141946 mm
  a_t: 0.22185 mm
tolerance: 0.01%
