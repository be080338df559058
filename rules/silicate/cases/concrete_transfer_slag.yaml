# Expected values: tables 4 to 10 with (5) and (7), worked out apart from the rules.
title:
  en: "Slag concrete at transfer"
  ru: "Бетон на шлаковом вяжущем в стадии обжатия"
calculation: silicate.concrete
given:
  grade: M600
  binder: lime_slag
  humidity: 55 %
  load_duration: long
  reinforced: true
  purpose: transfer
  m_b4: 1.1
expect:
  R_n: 452.4 kgf/cm^2
  R_pr_n: 360 kgf/cm^2
  R_p_n: 22 kgf/cm^2
  R_prII: 360 kgf/cm^2
  R_pII: 22 kgf/cm^2
  m_b2: 1
  R_pr: 203.5 kgf/cm^2
  R_p: 12.1 kgf/cm^2
  E_b: 280000 kgf/cm^2
  G: 112000 kgf/cm^2
  m: 1
  alpha_bt: 0.00001 1/K
  poisson: 0.2
  self_weight: 2100 kgf/m^3
tolerance: 0.01%
