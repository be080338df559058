# Expected values: tables 2 and 3 of appendix 2 interpolated, and (4) and (6), worked out apart from the rules.
title:
  en: "Beside the corrected row 0.7"
  ru: "Рядом с исправленной строкой 0,7"
calculation: silicate.creep_tables
given:
  n_mu_rho: 0.66
  phi_t: 0.5
  t_p: 110 day
expect:
  beta_p_table: 0.6655
  beta_p: 0.667129
  Phi_table: 0.17815
  Phi: 0.180282
tolerance: 0.01%
