# Expected values: (8) to (10) and (15), worked out apart from the rules.
title:
  en: "Sustained moment of the opposite sign"
  ru: "Длительный момент обратного знака"
calculation: silicate.buckling
given:
  grade: M300
  binder: lime_slag
  load_duration: long
  reinforced: false
  b: 60 cm
  h: 20 cm
  l_0: 3.2 m
  N: 25 tf
  M: 1.5 tf*m
  N_dl: 18 tf
  M_dl: -2.4 tf*m
expect:
  R_pr: 67.32 kgf/cm^2
  k_dl: 1
  t_min: 0.259216
  t: 0.3
  N_kr: 233.333 tf
tolerance: 0.01%
