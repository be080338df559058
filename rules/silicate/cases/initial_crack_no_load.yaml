title:
  en: "Section with no forces"
  ru: "Сечение без усилий"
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
  N_0: 0 tf
  e_an: 42 cm
expect:
  h_t: 0 cm
verdict: pass
