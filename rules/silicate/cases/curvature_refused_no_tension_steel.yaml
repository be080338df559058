title:
  en: "A cracked section with no tension steel"
  ru: "Сечение с трещиной без растянутой арматуры"
calculation: silicate.curvature
given:
  grade: M300
  binder: lime_sand
  humidity: 60 %
  b: 22 cm
  h: 48 cm
  a: 5 cm
  F_a: 0 cm^2
  a': 3.5 cm
  F_a': 2.26 cm^2
  E_a: 2000000 kgf/cm^2
  bar_surface: ribbed
  M: 4 tf*m
  M_dl: 3 tf*m
  N: 25 tf
  N_dl: 19 tf
  cracks: open
refuse: there is no tension steel
refused_by: s1.has_tension_steel
