title:
  en: "Bending, with the neutral axis just below the flange"
  ru: "Изгиб, нейтральная ось чуть ниже полки"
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
  h_f': 10.86 cm
  P_a: 20.1 cm
  eta: 1.2
  c: 2 cm
  category: third
  M: 7 tf*m
  M_dl: 5 tf*m
# Worked out by a separate script, from the equilibrium of the section.
expect:
  psi_1: 0.733537
  K_1: 0.416274
  xi_1: 0.252956
  s1.z_1: 39.3803 cm
  s1.in_flange: false
  W_bt: 16550.5 cm^3
  M_c: 7 tf*m
  sigma_a1: 2210.87 kgf/cm^2
  a_t1: 0.170095 mm
  sigma_a2: 1579.19 kgf/cm^2
  a_t2: 0.121496 mm
  psi_3: 0.866769
  K_3: 0.4
  xi_3: 0.334647
  s3.z_1: 38.6655 cm
  s3.in_flange: false
  sigma_a3: 1608.38 kgf/cm^2
  a_t3: 0.17964 mm
  a_t: 0.228239 mm
tolerance: 0.01%
