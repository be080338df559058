# Expected values: (8) to (10) and (15), worked out apart from the rules.
title:
  en: "Singly reinforced column past its critical force"
  ru: "Колонна с одиночной арматурой при силе выше критической"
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
  F_a: 12.3 cm^2
  a: 5 cm
  E_a: 2000000 kgf/cm^2
expect:
  R_pr: 88 kgf/cm^2
  k_dl: 1.64706
  t_min: -0.0500444
  t: 0.444444
  I_a: 3766.88 cm^4
  N_kr: 27.69 tf
  below_critical: false
verdict: fail
tolerance: 0.01%
