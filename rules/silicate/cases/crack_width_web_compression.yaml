title:
  en: "Compression, with the neutral axis just below the flange"
  ru: "Сжатие, нейтральная ось чуть ниже полки"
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
  h_f': 12.28 cm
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
  psi_1: 0.748315
  K_1: 0.407663
  xi_1: 0.285843
  s1.z_1: 38.9389 cm
  s1.in_flange: false
  W_bt: 17307.1 cm^3
  M_c: 7.7498 tf*m
  sigma_a1: 2429.75 kgf/cm^2
  a_t1: 0.183562 mm
  sigma_a2: 1598.64 kgf/cm^2
  a_t2: 0.120774 mm
  psi_3: 0.874158
  K_3: 0.4
  xi_3: 0.379412
  s3.z_1: 38.3366 cm
  s3.in_flange: false
  sigma_a3: 1645.51 kgf/cm^2
  a_t3: 0.184654 mm
  a_t: 0.247442 mm
tolerance: 0.01%
