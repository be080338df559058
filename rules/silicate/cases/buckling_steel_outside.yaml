title:
  en: "Layers of steel that meet"
  ru: "Слои арматуры совпадают"
calculation: silicate.buckling
given:
  grade: M300
  binder: lime_slag
  load_duration: long
  reinforced: true
  b: 30 cm
  h: 45 cm
  l_0: 7 m
  N: 70 tf
  M: 14 tf*m
  N_dl: 50 tf
  M_dl: 8 tf*m
  F_a: 12.3 cm^2
  F_a': 6.3 cm^2
  a: 25 cm
  a': 20 cm
  E_a: 2000000 kgf/cm^2
refuse: "the layers do not fit"
refused_by: steel_inside
