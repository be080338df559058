# Expected values: tables 4 to 10 with (5) and (7), worked out apart from the rules.
title:
  en: "Lightly reinforced member at an eccentricity of just 0.2h"
  ru: "Слабо армированный элемент с эксцентриситетом ровно 0,2h"
calculation: silicate.concrete
given:
  grade: M500
  binder: lime_sand
  humidity: 70.5 %
  load_duration: short
  reinforced: true
  compressed: true
  mu: 0.1 %
  e_0: 4 cm
  h: 20 cm
  t_design: -50.4 degC
expect:
  R_n: 377 kgf/cm^2
  R_pr_n: 300 kgf/cm^2
  R_p_n: 20 kgf/cm^2
  R_prII: 300 kgf/cm^2
  R_pII: 20 kgf/cm^2
  m_b2: 1
  R_pr: 165 kgf/cm^2
  R_p: 11 kgf/cm^2
  E_b: 230000 kgf/cm^2
  G: 92000 kgf/cm^2
  m: 1.1
  alpha_bt: null
  poisson: 0.2
  self_weight: 2100 kgf/m^3
tolerance: 0.01%
