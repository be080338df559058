# Expected values: tables 4 to 10 with (5) and (7), worked out apart from the rules.
title:
  en: "M250 under a repeated load, which needs no table 11 here"
  ru: "М250 при повторной нагрузке, когда табл. 11 не нужна"
calculation: silicate.concrete
given:
  grade: M250
  binder: lime_slag
  humidity: 55 %
  load_duration: long
  reinforced: true
  purpose: fatigue
  rho_b: 0.05
expect:
  R_n: 188.5 kgf/cm^2
  R_pr_n: 155 kgf/cm^2
  R_p_n: 13 kgf/cm^2
  R_prII: 77.5 kgf/cm^2
  R_pII: 6.5 kgf/cm^2
  m_b2: 0.5
  R_pr: 47.5 kgf/cm^2
  R_p: 3.6 kgf/cm^2
  E_b: 190000 kgf/cm^2
  G: 76000 kgf/cm^2
  m: 1
  alpha_bt: 0.00001 1/K
  poisson: 0.2
  self_weight: 2100 kgf/m^3
tolerance: 0.01%
