title:
  en: "Steel area a hundred times too large for the section"
  ru: "Площадь арматуры в сто раз больше возможной в сечении"
calculation: silicate.crack_width
given:
  grade: M300
  binder: lime_sand
  humidity: 60 %
  b: 20 cm
  h: 45 cm
  a: 4 cm
  F_a: 226 cm^2
  E_a: 2000000 kgf/cm^2
  bar_surface: ribbed
  M: 6.5 tf*m
  M_dl: 4.8 tf*m
  P_a: 300 cm
  eta: 1
  category: third
  a_t_short: 0.4 mm
  a_t_long: 0.3 mm
verdict: incomplete
