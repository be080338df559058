title:
  en: "Sustained moment above the full one"
  ru: "Длительный момент больше полного"
calculation: silicate.deflection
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
  M: 1.7 tf*m
  M_dl: 4.8 tf*m
  cracks: open
  l: 6 m
  k_M: 0.10417
refuse: the full load includes the sustained one
refused_by: sustained_moment_within
