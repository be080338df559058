# Expected values: 1.13 to 1.18, table 2 and appendix 2, worked out apart from the rules.
title:
  en: "Bars on the upper bound of (1), concrete on its limit"
  ru: "Стержни на верхнем пределе (1), обжатие бетона предельное"
calculation: silicate.prestress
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
  y: 19 cm
  sigma_bn: 110 kgf/cm^2
  tensioning: on_abutments
  method: mechanical
  tendon: bar
  sigma_0: 5700 kgf/cm^2
  R_aII: 6300 kgf/cm^2
  sigma_3: 310 kgf/cm^2
  sigma_4: 70 kgf/cm^2
  sigma_5: 240 kgf/cm^2
  sigma_bn_max: 159.25 kgf/cm^2
  transfer_limit: 0.65
expect:
  p: 285 kgf/cm^2
  upper_bound_ok: true
  lower_bound_ok: true
  sigma_k: 5320 kgf/cm^2
  sigma_1: 762.171 kgf/cm^2
  sigma_2: 200 kgf/cm^2
  sigma_6: 26.6773 kgf/cm^2
  sigma_8: 300 kgf/cm^2
  mu_n: 0.0105217
  rho_1: 2.17654
  k_n: 0.84898
  beta_p: 0.632121
  phi_t: 0.737904
  Phi: 0.118959
  sigma_pp: 571.395 kgf/cm^2
  sigma_9: 544.717 kgf/cm^2
  first_losses: 1608.85 kgf/cm^2
  second_losses: 844.717 kgf/cm^2
  total_losses: 2453.57 kgf/cm^2
  sigma_0_transfer: 4117.83 kgf/cm^2
  transfer_stress_ok: true
  tendon_ok: null
tolerance: 0.01%
