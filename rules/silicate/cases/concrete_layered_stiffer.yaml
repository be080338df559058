# Expected values: tables 4 to 10 with (5) and (7), worked out apart from the rules.
title:
  en: "Layered wall in deep frost, a higher modulus adverse"
  ru: "Слоистая стена на сильном морозе, опаснее больший модуль"
calculation: silicate.concrete
given:
  grade: M600
  binder: lime_sand
  humidity: 40.3 %
  load_duration: long
  reinforced: true
  layered: raised
  t_design: -70 degC
expect:
  R_n: 452.4 kgf/cm^2
  R_pr_n: 360 kgf/cm^2
  R_p_n: 22 kgf/cm^2
  R_prII: 360 kgf/cm^2
  R_pII: 22 kgf/cm^2
  m_b2: 1
  R_pr: 148 kgf/cm^2
  R_p: 9.68 kgf/cm^2
  E_b: 312000 kgf/cm^2
  G: 124800 kgf/cm^2
  m: 1
  alpha_bt: null
  poisson: 0.2
  self_weight: 2100 kgf/m^3
tolerance: 0.01%
