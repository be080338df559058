title:
  en: "Flanges as wide as the web that fill the depth, and bars and prestress at the face"
  ru: "Полки шириной с ребро на всю высоту, арматура и обжатие на грани"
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
  c: 5 cm
  category: third
  b_f: 22 cm
  b_f': 22 cm
  h_f: 18 cm
  h_f': 30 cm
  M: 9 tf*m
  M_dl: 7 tf*m
  N_0: 8 tf
  e_an: -5 cm
# Worked out by a separate script, from the equilibrium of the section.
expect:
  psi_1: 0.658119
  K_1: 0.570003
  xi_1: 0.477996
  s1.z_1: 36.6198 cm
  s1.in_flange: true
  W_bt: 14800.9 cm^3
  M_c: 6.364 tf*m
  sigma_a1: 1938.74 kgf/cm^2
  a_t1: 0.182856 mm
  sigma_a2: 1259.45 kgf/cm^2
  a_t2: 0.118787 mm
  psi_3: 0.829059
  K_3: 0.53645
  xi_3: 0.587086
  s3.z_1: 35.9878 cm
  s3.in_flange: true
  sigma_a3: 1324.8 kgf/cm^2
  a_t3: 0.184883 mm
  a_t: 0.248952 mm
tolerance: 0.01%
