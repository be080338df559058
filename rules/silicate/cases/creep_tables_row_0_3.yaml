# Expected values: tables 2 and 3 of appendix 2 interpolated, and (4) and (6), worked out apart from the rules.
title:
  en: "Between the corrected cells of rows 0.3 and 0.4"
  ru: "Между исправленными клетками строк 0,3 и 0,4"
calculation: silicate.creep_tables
given:
  n_mu_rho: 0.33
  phi_t: 2.3
  t_p: 20 day
expect:
  beta_p_table: 0.181429
  beta_p: 0.181269
  Phi_table: 0.432175
  Phi: 0.434857
tolerance: 0.01%
