title:
  en: "No tension steel in a tie"
  ru: "Растянутый элемент без растянутой арматуры"
calculation: silicate.crack_width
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
  P_a: 20.1 cm
  eta: 1.2
  c: 2 cm
  category: third
  axial_tension: true
  M: 0 tf*m
  M_dl: 0 tf*m
  N: -9 tf
  N_dl: -7 tf
refuse: there is no tension steel
refused_by: s1.has_steel_at_crack
