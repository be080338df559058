# Expected values: tables 2 and 3 of appendix 2 interpolated, and (4) and (6), worked out apart from the rules.
title:
  en: "Beside the corrected cell at 0.9 and 1.6"
  ru: "Рядом с исправленной клеткой 0,9 и 1,6"
calculation: silicate.creep_tables
given:
  n_mu_rho: 0.93
  phi_t: 1.7
  t_p: 200 day
expect:
  beta_p_table: 0.859667
  beta_p: 0.864665
  Phi_table: 0.55725
  Phi: 0.559203
tolerance: 0.01%
