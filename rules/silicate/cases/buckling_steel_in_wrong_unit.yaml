title:
  en: "Steel area far too large for the column"
  ru: "Площадь арматуры намного больше возможной в колонне"
calculation: silicate.buckling
given:
  grade: M300
  binder: lime_slag
  load_duration: long
  reinforced: true
  b: 30 cm
  h: 45 cm
  l_0: 20 m
  N: 70 tf
  M: 14 tf*m
  N_dl: 50 tf
  M_dl: 8 tf*m
  F_a: 226 cm^2
  a: 5 cm
  E_a: 2000000 kgf/cm^2
verdict: incomplete
