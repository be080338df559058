# Expected values: 1.13 to 1.18, table 2 and appendix 2, worked out apart from the rules.
title:
  en: "Light losses on abutments made up to the least total"
  ru: "Малые потери при натяжении на упоры, дополненные до наименьшей суммы"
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
  method: electrothermal
  tendon: bar
  sigma_0: 3000 kgf/cm^2
  R_aII: 6300 kgf/cm^2
  sigma_3: 40 kgf/cm^2
  sigma_4: 25 kgf/cm^2
  sigma_5: 30 kgf/cm^2
  sigma_bn_max: 159.25 kgf/cm^2
  transfer_limit: 0.65
  l: 9 m
  t: 5 day
  t_p: 14 day
expect:
  p: 700 kgf/cm^2
  upper_bound_ok: true
  lower_bound_ok: true
  sigma_k: 2935 kgf/cm^2
  sigma_1: 100 kgf/cm^2
  sigma_2: 200 kgf/cm^2
  sigma_6: 26.6773 kgf/cm^2
  sigma_8: 66.3598 kgf/cm^2
  mu_n: 0.0105217
  rho_1: 2.17654
  k_n: 0.84898
  beta_p: 0.130642
  phi_t: 0.152504
  Phi: 0.0258357
  sigma_pp: 124.096 kgf/cm^2
  sigma_9: 97.419 kgf/cm^2
  first_losses: 628.949 kgf/cm^2
  second_losses: 371.051 kgf/cm^2
  total_losses: 1000 kgf/cm^2
  sigma_0_transfer: 2605 kgf/cm^2
  transfer_stress_ok: true
  tendon_ok: null
tolerance: 0.01%
