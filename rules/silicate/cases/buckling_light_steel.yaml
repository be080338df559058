# Expected values: (8) to (10) and (15), worked out apart from the rules.
title:
  en: "Column with just under 0.3 % of steel"
  ru: "Колонна с армированием чуть менее 0,3 %"
calculation: silicate.buckling
given:
  grade: M300
  binder: lime_slag
  load_duration: long
  reinforced: true
  b: 30 cm
  h: 45 cm
  l_0: 1.82 m
  N: 70 tf
  M: 14 tf*m
  N_dl: 50 tf
  M_dl: 8 tf*m
  F_a: 2.5 cm^2
  F_a': 1.5 cm^2
  a: 5 cm
  a': 3.5 cm
  E_a: 2000000 kgf/cm^2
expect:
  R_pr: 74.8 kgf/cm^2
  k_dl: 1.64706
  t_min: 0.369796
  t: 0.444444
  I_a: 1307.12 cm^4
  N_kr: 2393.29 tf
tolerance: 0.01%
