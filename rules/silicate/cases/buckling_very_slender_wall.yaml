# Expected values: (8) to (10) and (15), worked out apart from the rules.
title:
  en: "Very slender wall on the floor of t, past its critical force"
  ru: "Очень гибкая стена с наименьшим t при силе выше критической"
calculation: silicate.buckling
given:
  grade: M300
  binder: lime_slag
  load_duration: long
  reinforced: false
  b: 60 cm
  h: 20 cm
  l_0: 9 m
  N: 67 tf
  M: 0 tf*m
  N_dl: 18 tf
  M_dl: 0 tf*m
expect:
  R_pr: 79.2 kgf/cm^2
  k_dl: 1.26866
  t_min: -0.04504
  t: 0.01
  N_kr: 65.3943 tf
  below_critical: false
verdict: fail
tolerance: 0.01%
