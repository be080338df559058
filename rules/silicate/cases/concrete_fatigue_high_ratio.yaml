# Expected values: tables 4 to 10 with (5) and (7), worked out apart from the rules.
title:
  en: "Repeated load with a narrow cycle"
  ru: "Повторная нагрузка с малым размахом цикла"
calculation: silicate.concrete
given:
  grade: M200
  binder: lime_slag
  humidity: 55 %
  load_duration: long
  reinforced: true
  purpose: fatigue
  rho_b: 0.9
expect:
  R_n: 150.8 kgf/cm^2
  R_pr_n: 125 kgf/cm^2
  R_p_n: 11.5 kgf/cm^2
  R_prII: 106.25 kgf/cm^2
  R_pII: 9.775 kgf/cm^2
  m_b2: 0.85
  R_pr: 63.75 kgf/cm^2
  R_p: 5.355 kgf/cm^2
  E_b: 160000 kgf/cm^2
  G: 64000 kgf/cm^2
  m: 1
  alpha_bt: 0.00001 1/K
  poisson: 0.2
  self_weight: 2100 kgf/m^3
tolerance: 0.01%
