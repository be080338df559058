title:
  en: "Sustained tension above the full one"
  ru: "Длительное растяжение больше полного"
calculation: silicate.crack_width
given:
  grade: M300
  binder: lime_sand
  humidity: 60 %
  b: 20 cm
  h: 45 cm
  a: 4 cm
  F_a: 7.63 cm^2
  E_a: 2000000 kgf/cm^2
  bar_surface: ribbed
  M: 0 tf*m
  M_dl: 0 tf*m
  P_a: 16.96 cm
  eta: 1
  category: third
  a_t_short: 0.4 mm
  a_t_long: 0.3 mm
  axial_tension: true
  N: -10 tf
  N_dl: -20 tf
refuse: the full load includes the sustained one
refused_by: sustained_force_within
