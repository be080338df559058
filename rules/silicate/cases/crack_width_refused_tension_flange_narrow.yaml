title:
  en: "A tension flange narrower than the web"
  ru: "Растянутая полка уже ребра"
calculation: silicate.crack_width
given:
  grade: M400
  binder: lime_slag
  humidity: 75 %
  b: 12 cm
  h: 70 cm
  b_f': 36 cm
  h_f': 9 cm
  b_f: 11 cm
  h_f: 12 cm
  a: 7 cm
  F_a: 12.3 cm^2
  a': 4 cm
  F_a': 3.1 cm^2
  E_a: 1900000 kgf/cm^2
  bar_surface: ribbed
  P_a: 20.1 cm
  eta: 1.2
  c: 2 cm
  category: third
  M: 7 tf*m
  M_dl: 5 tf*m
refuse: the flange is narrower than the web
refused_by: flanges_overhang
