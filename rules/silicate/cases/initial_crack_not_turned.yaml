title:
  en: "Section that was not turned over"
  ru: "Сечение не перевёрнуто"
calculation: silicate.initial_crack
given:
  grade: M400
  binder: lime_sand
  b: 20 cm
  h: 50 cm
  a: 3 cm
  a': 5 cm
  F_a: 3.08 cm^2
  F_a': 7.6 cm^2
  E_a: 2000000 kgf/cm^2
  bar_surface: ribbed
  M: 0 tf*m
  N_0: 35 tf
  e_an: 2 cm
verdict: incomplete
