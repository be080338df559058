# Expected values: tables 4 to 10 with (5) and (7), worked out apart from the rules.
title:
  en: "Layered wall, a lower modulus adverse"
  ru: "Слоистая стена, опаснее меньший модуль"
calculation: silicate.concrete
given:
  grade: M150
  binder: lime_slag
  humidity: 55 %
  load_duration: long
  reinforced: true
  layered: lowered
expect:
  R_n: 113.1 kgf/cm^2
  R_pr_n: 95 kgf/cm^2
  R_p_n: 9.3 kgf/cm^2
  R_prII: 95 kgf/cm^2
  R_pII: 9.3 kgf/cm^2
  m_b2: 1
  R_pr: 48 kgf/cm^2
  R_p: 4.08 kgf/cm^2
  E_b: 91000 kgf/cm^2
  G: 36400 kgf/cm^2
  m: 1
  alpha_bt: 0.00001 1/K
  poisson: 0.2
  self_weight: 2100 kgf/m^3
tolerance: 0.01%
