title:
  en: "A tensile force that just cancels the prestress"
  ru: "Растягивающая сила, равная усилию обжатия"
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
  M: 8 tf*m
  N: -10 tf
  M_dl: 6.5 tf*m
  N_dl: -7 tf
  N_0: 10 tf
  e_an: 4 cm
# Worked out by a separate script, from the equilibrium of the section.
expect:
  psi_1: 0.665272
  K_1: 0.588142
  xi_1: 0.408846
  s1.z_1: 37.3843 cm
  W_bt: 14800.9 cm^3
  M_c: 6.5 tf*m
  sigma_a1: 2162.56 kgf/cm^2
  a_t1: 0.185659 mm
  sigma_a2: 1482.45 kgf/cm^2
  a_t2: 0.127271 mm
  psi_3: 0.832636
  K_3: 0.556325
  xi_3: 0.52503
  s3.z_1: 36.3546 cm
  sigma_a3: 1541.53 kgf/cm^2
  a_t3: 0.191125 mm
  a_t: 0.249514 mm
tolerance: 0.01%
