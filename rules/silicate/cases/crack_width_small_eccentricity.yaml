title:
  en: "Tension at a small eccentricity, and at a large one when sustained"
  ru: "Растяжение с малым эксцентриситетом, а при длительной нагрузке — с большим"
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
  F_a': 6.2 cm^2
  E_a: 2000000 kgf/cm^2
  bar_surface: ribbed
  P_a: 20.1 cm
  eta: 1.2
  c: 2 cm
  category: third
  M: 3 tf*m
  N: -24 tf
  M_dl: 2.5 tf*m
  N_dl: -8 tf
  N_0: 3 tf
  e_an: 6 cm
# Worked out by a separate script, from the equilibrium of the section.
expect:
  psi_1: null
  K_1: 0.682276
  sigma_a1: 2177.4 kgf/cm^2
  a_t1: 0.210386 mm
  sigma_a2: 987.153 kgf/cm^2
  a_t2: 0.0953809 mm
  psi_3: 0.757687
  K_3: 0.613847
  xi_3: 0.293937
  s3.z_1: 38.9123 cm
  sigma_a3: 990.665 kgf/cm^2
  a_t3: 0.13157 mm
  a_t: 0.246575 mm
tolerance: 0.01%
