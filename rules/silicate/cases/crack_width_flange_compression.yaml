title:
  en: "Compression, with the neutral axis just inside the flange at first"
  ru: "Сжатие, нейтральная ось вначале у низа полки"
calculation: silicate.crack_width
given:
  grade: M200
  binder: lime_sand
  humidity: 35 %
  b: 16 cm
  h: 48 cm
  a: 5 cm
  F_a: 8.04 cm^2
  a': 3.5 cm
  F_a': 2.26 cm^2
  E_a: 2000000 kgf/cm^2
  bar_surface: ribbed
  b_f': 90 cm
  h_f': 12.31 cm
  P_a: 20.1 cm
  eta: 1.2
  c: 2 cm
  category: third
  M: 9 tf*m
  N: 7 tf
  M_dl: 6 tf*m
  N_dl: 5 tf
# Worked out by a separate script, from the equilibrium of the section.
expect:
  psi_1: 0.748117
  K_1: 0.407655
  xi_1: 0.285874
  s1.z_1: 38.9384 cm
  s1.in_flange: true
  W_bt: 17323.1 cm^3
  M_c: 7.75085 tf*m
  sigma_a1: 2429.79 kgf/cm^2
  a_t1: 0.183561 mm
  sigma_a2: 1598.67 kgf/cm^2
  a_t2: 0.120773 mm
  psi_3: 0.874058
  K_3: 0.4
  xi_3: 0.379303
  s3.z_1: 38.3297 cm
  s3.in_flange: false
  sigma_a3: 1645.79 kgf/cm^2
  a_t3: 0.184682 mm
  a_t: 0.24747 mm
tolerance: 0.01%
