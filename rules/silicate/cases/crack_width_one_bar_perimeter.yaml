title:
  en: "Perimeter of one bar for the area of three"
  ru: "Периметр одного стержня при площади трёх"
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
  M: 3 tf*m
  M_dl: 2 tf*m
  P_a: 5.65 cm
  eta: 1
  category: third
  a_t_short: 0.4 mm
  a_t_long: 0.3 mm
verdict: incomplete
