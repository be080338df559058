# Expected values: tables 4 to 10 with (5) and (7), worked out apart from the rules.
title:
  en: "Plain pier with every factor just in force"
  ru: "Бетонный простенок со всеми коэффициентами условий работы"
calculation: silicate.concrete
given:
  grade: M150
  binder: lime_sand
  humidity: 40 %
  load_duration: long
  reinforced: false
  m_b3: 0.9
  vertical_lift: 1.01 m
  compressed: true
  mu: 0.299 %
  e_0: 4.02 cm
  h: 20 cm
  panel_pier: true
  F: 999 cm^2
  t_design: -50 degC
expect:
  R_n: 113.1 kgf/cm^2
  R_pr_n: 95 kgf/cm^2
  R_p_n: 9.3 kgf/cm^2
  R_prII: 95 kgf/cm^2
  R_pII: 9.3 kgf/cm^2
  m_b2: 1
  R_pr: 22.4726 kgf/cm^2
  R_p: 3.672 kgf/cm^2
  E_b: 110000 kgf/cm^2
  G: 44000 kgf/cm^2
  m: 1.8
  alpha_bt: 0.00001 1/K
  poisson: 0.2
  self_weight: 2000 kgf/m^3
tolerance: 0.01%
