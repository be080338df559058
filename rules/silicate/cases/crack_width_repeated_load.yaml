title:
  en: "Repeated load"
  ru: "Многократно повторяющаяся нагрузка"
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
  repeated_load: true
  M: 7 tf*m
  M_dl: 4 tf*m
# Worked out by a separate script, from the equilibrium of the section.
expect:
  psi_1: 1
  K_1: 0.573308
  xi_1: 0.466013
  s1.z_1: 36.9642 cm
  sigma_a1: 2355.38 kgf/cm^2
  a_t1: 0.297977 mm
  sigma_a2: 1345.93 kgf/cm^2
  a_t2: 0.170273 mm
  psi_3: 1
  K_3: 0.573308
  xi_3: 0.466013
  s3.z_1: 36.9642 cm
  sigma_a3: 1345.93 kgf/cm^2
  a_t3: 0.170273 mm
  a_t: 0.297977 mm
tolerance: 0.01%
