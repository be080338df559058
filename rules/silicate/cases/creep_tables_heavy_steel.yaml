# Expected values: tables 2 and 3 of appendix 2 interpolated, and (4) and (6), worked out apart from the rules.
title:
  en: "Heavy steel loaded late"
  ru: "Сильное армирование, позднее загружение"
calculation: silicate.creep_tables
given:
  n_mu_rho: 1.76
  phi_t: 2.1
  t_p: 500 day
expect:
  beta_p_table: 0.983111
  beta_p: 0.993262
  Phi_table: 0.7355
  Phi: 0.737927
tolerance: 0.01%
