# Expected values: tables 2 and 3 of appendix 2 interpolated, and (4) and (6), worked out apart from the rules.
title:
  en: "Light steel loaded early"
  ru: "Слабое армирование, раннее загружение"
calculation: silicate.creep_tables
given:
  n_mu_rho: 0.14
  phi_t: 0.65
  t_p: 5 day
expect:
  beta_p_table: 0.05
  beta_p: 0.0487706
  Phi_table: 0.075125
  Phi: 0.0767217
tolerance: 0.01%
