# Expected values: (8) to (10) and (15), worked out apart from the rules.
title:
  en: "Narrow plain pier at a large eccentricity"
  ru: "Узкий бетонный простенок с большим эксцентриситетом"
calculation: silicate.buckling
given:
  grade: M300
  binder: lime_slag
  load_duration: long
  reinforced: false
  b: 45 cm
  h: 20 cm
  l_0: 3.2 m
  N: 25 tf
  M: 1.5 tf*m
  N_dl: 18 tf
  M_dl: 0.7 tf*m
  panel_pier: true
expect:
  R_pr: 53.856 kgf/cm^2
  k_dl: 1.625
  t_min: 0.275373
  t: 0.3
  N_kr: 107.692 tf
  below_critical: true
verdict: none
tolerance: 0.01%
