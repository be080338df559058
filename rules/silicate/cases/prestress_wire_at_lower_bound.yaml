# Expected values: 1.13 to 1.18, table 2 and appendix 2, worked out apart from the rules.
title:
  en: "Wire on the lower bound of (2)"
  ru: "Проволока на нижнем пределе (2)"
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
  sigma_bn: 245 kgf/cm^2
  tensioning: on_abutments
  method: mechanical
  tendon: wire
  sigma_0: 3000 kgf/cm^2
  R_aII: 14250 kgf/cm^2
  sigma_3: 310 kgf/cm^2
  sigma_4: 70 kgf/cm^2
  sigma_5: 240 kgf/cm^2
  sigma_bn_max: 250 kgf/cm^2
  transfer_limit: 0.65
  t_p: 3 day
expect:
  p: 150 kgf/cm^2
  upper_bound_ok: true
  lower_bound_ok: true
  sigma_k: 2620 kgf/cm^2
  sigma_1: 440.526 kgf/cm^2
  sigma_2: 200 kgf/cm^2
  sigma_6: 656.5 kgf/cm^2
  sigma_8: 300 kgf/cm^2
  mu_n: 0.0105217
  rho_1: 2.17654
  k_n: 1.25
  beta_p: 0.0295545
  phi_t: 0.0507967
  Phi: 0.00868067
  sigma_pp: 92.8679 kgf/cm^2
  sigma_9: 0 kgf/cm^2
  first_losses: 1917.03 kgf/cm^2
  second_losses: 300 kgf/cm^2
  total_losses: 2217.03 kgf/cm^2
  sigma_0_transfer: 1739.47 kgf/cm^2
  transfer_stress_ok: false
  tendon_ok: null
tolerance: 0.01%
