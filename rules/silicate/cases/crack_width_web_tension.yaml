title:
  en: "Tension, with the neutral axis just below the flange"
  ru: "Растяжение, нейтральная ось чуть ниже полки"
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
  h_f': 9.32 cm
  P_a: 20.1 cm
  eta: 1.2
  c: 2 cm
  category: third
  M: 6 tf*m
  N: -5 tf
  M_dl: 4.5 tf*m
  N_dl: -3 tf
# Worked out by a separate script, from the equilibrium of the section.
expect:
  psi_1: 0.745548
  K_1: 0.425191
  xi_1: 0.217116
  s1.z_1: 39.8739 cm
  s1.in_flange: false
  W_bt: 15730 cm^3
  M_c: 6.967 tf*m
  sigma_a1: 2197.35 kgf/cm^2
  a_t1: 0.172212 mm
  sigma_a2: 1599.14 kgf/cm^2
  a_t2: 0.125329 mm
  psi_3: 0.872774
  K_3: 0.403528
  xi_3: 0.301074
  s3.z_1: 39.0443 cm
  s3.in_flange: false
  sigma_a3: 1621.62 kgf/cm^2
  a_t3: 0.182143 mm
  a_t: 0.229026 mm
tolerance: 0.01%
