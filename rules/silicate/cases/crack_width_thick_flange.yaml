title:
  en: "Tension, with the neutral axis well inside the flange"
  ru: "Растяжение, нейтральная ось внутри полки"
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
  h_f': 20 cm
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
  psi_1: 0.639692
  K_1: 0.421438
  xi_1: 0.232431
  s1.z_1: 39.6625 cm
  s1.in_flange: true
  W_bt: 21420.3 cm^3
  M_c: 6.7 tf*m
  sigma_a1: 2205.62 kgf/cm^2
  a_t1: 0.171527 mm
  sigma_a2: 1605.6 kgf/cm^2
  a_t2: 0.124865 mm
  psi_3: 0.819846
  K_3: 0.403363
  xi_3: 0.301671
  s3.z_1: 38.7359 cm
  s3.in_flange: true
  sigma_a3: 1634.45 kgf/cm^2
  a_t3: 0.183519 mm
  a_t: 0.230181 mm
tolerance: 0.01%
