title:
  en: "Column with a negative moment"
  ru: "Колонна с отрицательным моментом"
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
  M: -1 tf*m
  N_dl: 50 tf
  M_dl: 8 tf*m
  F_a: 12.3 cm^2
  F_a': 6.3 cm^2
  a: 5 cm
  a': 3.5 cm
  E_a: 2000000 kgf/cm^2
refuse: "the section must be turned over"
refused_by: M
