# Expected values: (8) to (10) and (15), worked out apart from the rules.
title:
  en: "Prestressed column with unequal steel"
  ru: "Преднапряжённая колонна с несимметричной арматурой"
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
  a: 5 cm
  a': 3.5 cm
  E_a: 2000000 kgf/cm^2
  k_n: 1.4
expect:
  R_pr: 88 kgf/cm^2
  k_dl: 1.64706
  t_min: 0.238844
  t: 0.444444
  I_a: 6041.17 cm^4
  N_kr: 320.125 tf
tolerance: 0.01%
