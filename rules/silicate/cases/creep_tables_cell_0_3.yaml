# Expected values: tables 2 and 3 of appendix 2 interpolated, and (4) and (6), worked out apart from the rules.
title:
  en: "Beside the corrected cell at 0.3 and 1.2"
  ru: "Рядом с исправленной клеткой 0,3 и 1,2"
calculation: silicate.creep_tables
given:
  n_mu_rho: 0.27
  phi_t: 1.3
  t_p: 75 day
expect:
  beta_p_table: 0.522
  beta_p: 0.527633
  Phi_table: 0.2394
  Phi: 0.241474
tolerance: 0.01%
