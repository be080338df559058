# Expected values: 1.13 to 1.18, table 2 and appendix 2, worked out apart from the rules.
title:
  en: "Wire on the upper bound of (2)"
  ru: "Проволока на верхнем пределе (2)"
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
  sigma_bn: 158 kgf/cm^2
  tensioning: on_abutments
  method: mechanical
  tendon: wire
  sigma_0: 10000 kgf/cm^2
  R_aII: 15000 kgf/cm^2
  sigma_3: 310 kgf/cm^2
  sigma_4: 70 kgf/cm^2
  sigma_5: 240 kgf/cm^2
  sigma_bn_max: 159.25 kgf/cm^2
  transfer_limit: 0.65
  d: 4.02 mm
expect:
  p: 500 kgf/cm^2
  upper_bound_ok: true
  lower_bound_ok: true
  sigma_k: 9620 kgf/cm^2
  sigma_1: 2700 kgf/cm^2
  sigma_2: 200 kgf/cm^2
  sigma_6: 113.553 kgf/cm^2
  sigma_8: 300 kgf/cm^2
  mu_n: 0.0105217
  rho_1: 2.17654
  k_n: 1.05388
  beta_p: 0.632121
  phi_t: 0.915994
  Phi: 0.145482
  sigma_pp: 1003.72 kgf/cm^2
  sigma_9: 890.168 kgf/cm^2
  first_losses: 3633.55 kgf/cm^2
  second_losses: 1190.17 kgf/cm^2
  total_losses: 4823.72 kgf/cm^2
  sigma_0_transfer: 6480 kgf/cm^2
  transfer_stress_ok: true
  tendon_ok: true
tolerance: 0.01%
