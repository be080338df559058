title:
  en: "Prestress outside the section"
  ru: "Усилие обжатия вне сечения"
calculation: silicate.crack_width
given:
  grade: M300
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
  M: 7 tf*m
  M_dl: 5 tf*m
  N_0: 5 tf
  e_an: -5.1 cm
refuse: the prestress acts below the section
refused_by: prestress_inside
