title:
  en: "A section with no steel"
  ru: "Сечение без арматуры"
calculation: silicate.initial_crack
given:
  grade: M400
  binder: lime_sand
  b: 22 cm
  h: 48 cm
  a: 3 cm
  F_a: 0 cm^2
  a': 5 cm
  F_a': 0 cm^2
  E_a: 2000000 kgf/cm^2
  bar_surface: ribbed
  N_0: 30 tf
  e_an: 40 cm
  M: 0 tf*m
refuse: the section has no steel
refused_by: has_steel
