title:
  en: "Repeated load on M250"
  ru: "Повторная нагрузка на бетон М250"
calculation: silicate.crack_width
given:
  grade: M250
  binder: lime_sand
  humidity: 60 %
  b: 22 cm
  h: 48 cm
  a: 5 cm
  F_a: 8.04 cm^2
  a': 3.5 cm
  F_a': 2.26 cm^2
  E_a: 2000000 kgf/cm^2
  bar_surface: ribbed
  P_a: 20.1 cm
  eta: 1.2
  c: 2 cm
  category: third
  repeated_load: true
  M: 7 tf*m
  M_dl: 4 tf*m
refuse: table 11 has no M250
refused_by: n'
