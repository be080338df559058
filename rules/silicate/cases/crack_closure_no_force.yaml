title:
  en: "Prestressed steel without a prestress force"
  ru: "Напрягаемая арматура без усилия обжатия"
calculation: silicate.crack_closure
given:
  grade: M300
  binder: lime_sand
  b: 22 cm
  h: 48 cm
  a: 5 cm
  F_a: 8.04 cm^2
  a': 3.5 cm
  F_a': 2.26 cm^2
  E_a: 2000000 kgf/cm^2
  bar_surface: ribbed
  M: 11 tf*m
  sigma_0: 2980 kgf/cm^2
verdict: incomplete
