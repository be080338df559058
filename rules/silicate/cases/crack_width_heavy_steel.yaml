title:
  en: "Heavy steel, at which the floor of K binds"
  ru: "Сильное армирование, K на нижнем пределе"
calculation: silicate.crack_width
given:
  grade: M300
  binder: lime_sand
  humidity: 60 %
  b: 22 cm
  h: 48 cm
  a: 5 cm
  F_a: 24 cm^2
  a': 3.5 cm
  F_a': 2.26 cm^2
  E_a: 2000000 kgf/cm^2
  bar_surface: ribbed
  P_a: 20.1 cm
  eta: 1.2
  c: 2 cm
  category: third
  M: 14 tf*m
  M_dl: 11 tf*m
# Worked out by a separate script, from the equilibrium of the section.
expect:
  psi_1: 0.844591
  K_1: 0.4
  xi_1: 0.5519
  s1.z_1: 35.4577 cm
  W_bt: 14800.9 cm^3
  M_c: 14 tf*m
  sigma_a1: 1645.15 kgf/cm^2
  a_t1: 0.293416 mm
  sigma_a2: 1292.62 kgf/cm^2
  a_t2: 0.230541 mm
  psi_3: 0.922295
  K_3: 0.4
  xi_3: 0.66241
  s3.z_1: 34.4015 cm
  sigma_a3: 1332.31 kgf/cm^2
  a_t3: 0.367401 mm
  a_t: 0.430276 mm
verdict: incomplete
tolerance: 0.01%
