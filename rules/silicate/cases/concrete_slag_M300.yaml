# Expected values: tables 4 to 10 with (5) and (7), worked out apart from the rules.
title:
  en: "Slag concrete M300"
  ru: "Бетон М300 на шлаковом вяжущем"
calculation: silicate.concrete
given:
  grade: M300
  binder: lime_slag
  humidity: 55 %
  load_duration: long
  reinforced: true
expect:
  R_n: 226.2 kgf/cm^2
  R_pr_n: 185 kgf/cm^2
  R_p_n: 15 kgf/cm^2
  R_prII: 185 kgf/cm^2
  R_pII: 15 kgf/cm^2
  m_b2: 1
  R_pr: 88 kgf/cm^2
  R_p: 6.64 kgf/cm^2
  E_b: 210000 kgf/cm^2
  G: 84000 kgf/cm^2
  m: 1
  alpha_bt: 0.00001 1/K
  poisson: 0.2
  self_weight: 2100 kgf/m^3
tolerance: 0.01%
