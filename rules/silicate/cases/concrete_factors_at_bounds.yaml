# Expected values: tables 4 to 10 with (5) and (7), worked out apart from the rules.
title:
  en: "Pier on the bounds of positions 6 to 8 of table 7"
  ru: "Простенок на границах поз. 6–8 табл. 7"
calculation: silicate.concrete
given:
  grade: M250
  binder: lime_sand
  humidity: 70 %
  load_duration: long
  reinforced: true
  vertical_lift: 1 m
  compressed: true
  mu: 0.3 %
  e_0: 9 cm
  h: 20 cm
  panel_pier: true
  F: 1000 cm^2
  t_design: 50 degC
expect:
  R_n: 188.5 kgf/cm^2
  R_pr_n: 155 kgf/cm^2
  R_p_n: 13 kgf/cm^2
  R_prII: 155 kgf/cm^2
  R_pII: 13 kgf/cm^2
  m_b2: 1
  R_pr: 76 kgf/cm^2
  R_p: 5.76 kgf/cm^2
  E_b: 160000 kgf/cm^2
  G: 64000 kgf/cm^2
  m: 1.5
  alpha_bt: 0.00001 1/K
  poisson: 0.2
  self_weight: 2100 kgf/m^3
tolerance: 0.01%
