# Expected values: 1.13 to 1.18, table 2 and appendix 2, worked out apart from the rules.
title:
  en: "Light losses made up to the least total"
  ru: "Малые потери, дополненные до наименьшей суммы"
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
  sigma_bn: 20 kgf/cm^2
  tensioning: on_concrete
  method: mechanical
  tendon: bar
  sigma_0: 5700 kgf/cm^2
  R_aII: 6300 kgf/cm^2
  sigma_3: 120 kgf/cm^2
  sigma_4: 70 kgf/cm^2
  sigma_bn_max: 25 kgf/cm^2
  transfer_limit: 0.65
  sigma_7: 90 kgf/cm^2
expect:
  p: 285 kgf/cm^2
  upper_bound_ok: true
  lower_bound_ok: true
  sigma_k: null
  sigma_1: 0 kgf/cm^2
  sigma_2: 0 kgf/cm^2
  sigma_6: 0 kgf/cm^2
  sigma_8: 300 kgf/cm^2
  mu_n: 0.0105217
  rho_1: 2.17654
  k_n: 0.8
  beta_p: 0.632121
  phi_t: 0.695333
  Phi: 0.112498
  sigma_pp: 98.2472 kgf/cm^2
  sigma_9: 98.2472 kgf/cm^2
  first_losses: 350.876 kgf/cm^2
  second_losses: 649.124 kgf/cm^2
  total_losses: 1000 kgf/cm^2
  sigma_0_transfer: 5510 kgf/cm^2
  transfer_stress_ok: true
  tendon_ok: null
tolerance: 0.01%
