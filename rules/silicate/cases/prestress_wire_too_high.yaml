# Expected values: 1.13 to 1.18, table 2 and appendix 2, worked out apart from the rules.
title:
  en: "Thin wire just over the upper bound"
  ru: "Тонкая проволока чуть выше верхнего предела"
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
  sigma_bn: 185 kgf/cm^2
  tensioning: on_abutments
  method: mechanical
  tendon: wire
  sigma_0: 10010 kgf/cm^2
  R_aII: 15000 kgf/cm^2
  sigma_3: 310 kgf/cm^2
  sigma_4: 70 kgf/cm^2
  sigma_5: 240 kgf/cm^2
  sigma_bn_max: 200 kgf/cm^2
  transfer_limit: 0.65
  d: 4 mm
expect:
  p: 500.5 kgf/cm^2
  upper_bound_ok: false
  lower_bound_ok: true
  sigma_k: 9630 kgf/cm^2
  sigma_1: 2704.5 kgf/cm^2
  sigma_2: 200 kgf/cm^2
  sigma_6: 213.431 kgf/cm^2
  sigma_8: 300 kgf/cm^2
  mu_n: 0.0105217
  rho_1: 2.17654
  k_n: 1.19163
  beta_p: 0.632121
  phi_t: 1.03573
  Phi: 0.162864
  sigma_pp: 1315.65 kgf/cm^2
  sigma_9: 1102.22 kgf/cm^2
  first_losses: 3737.93 kgf/cm^2
  second_losses: 1402.22 kgf/cm^2
  total_losses: 5140.16 kgf/cm^2
  sigma_0_transfer: 6485.5 kgf/cm^2
  transfer_stress_ok: false
  tendon_ok: false
tolerance: 0.01%
