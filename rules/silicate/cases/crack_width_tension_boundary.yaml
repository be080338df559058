title:
  en: "Tension at exactly 0.8 of the effective depth, and just under it when sustained"
  ru: "Растяжение с эксцентриситетом ровно 0,8h_0, а при длительной нагрузке — чуть меньшим"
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
  M: 3.44 tf*m
  N: -10 tf
  M_dl: 2.74 tf*m
  N_dl: -8 tf
# Worked out by a separate script, from the equilibrium of the section.
expect:
  psi_1: 0.498101
  K_1: 0.617836
  xi_1: 0.273922
  s1.z_1: 39.0896 cm
  W_bt: 14800.9 cm^3
  M_c: 4.335 tf*m
  sigma_a1: 1733.29 kgf/cm^2
  a_t1: 0.154199 mm
  sigma_a2: 1382.81 kgf/cm^2
  a_t2: 0.12302 mm
  psi_3: null
  K_3: 0.682276
  sigma_a3: 1379.18 kgf/cm^2
  a_t3: 0.199889 mm
  a_t: 0.231069 mm
tolerance: 0.01%
