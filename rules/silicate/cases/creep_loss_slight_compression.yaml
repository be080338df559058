# Expected values: appendix 2, worked out apart from the rules.
title:
  en: "Barely compressed fibre beyond the centroid"
  ru: "Слабо обжатое волокно за центром тяжести"
calculation: silicate.creep_loss
given:
  grade: M400
  binder: lime_sand
  humidity: 75 %
  E_a: 1900000 kgf/cm^2
  F_n: 9.8 cm^2
  F_n': 2.3 cm^2
  F: 1150 cm^2
  I_p: 260000 cm^4
  e_0n: 14 cm
  y: -9 cm
  sigma_bn: 0.5 kgf/cm^2
  t_p: 200 day
expect:
  mu_n: 0.0105217
  rho_1: 0.442692
  k_n: 0.8
  beta_p: 0.864665
  phi_t: 0.951131
  Phi: 0.0377322
  sigma_pp: 4.05035 kgf/cm^2
tolerance: 0.01%
