# Expected values: 1.13 to 1.18, table 2 and appendix 2, worked out apart from the rules.
title:
  en: "Bars and concrete just over their limits"
  ru: "Стержни и бетон чуть выше пределов"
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
  sigma_bn: 135 kgf/cm^2
  tensioning: on_abutments
  method: mechanical
  tendon: bar
  sigma_0: 5705 kgf/cm^2
  R_aII: 6300 kgf/cm^2
  sigma_3: 310 kgf/cm^2
  sigma_4: 70 kgf/cm^2
  sigma_5: 240 kgf/cm^2
  sigma_bn_max: 159.4 kgf/cm^2
  transfer_limit: 0.65
  t: 99.5 day
  t_p: 60 day
expect:
  p: 285.25 kgf/cm^2
  upper_bound_ok: false
  lower_bound_ok: true
  sigma_k: 5325 kgf/cm^2
  sigma_1: 763.329 kgf/cm^2
  sigma_2: 200 kgf/cm^2
  sigma_6: 60.5209 kgf/cm^2
  sigma_8: 297.927 kgf/cm^2
  mu_n: 0.0105217
  rho_1: 2.17654
  k_n: 0.95102
  beta_p: 0.451188
  phi_t: 0.589998
  Phi: 0.0963065
  sigma_pp: 567.722 kgf/cm^2
  sigma_9: 507.201 kgf/cm^2
  first_losses: 1643.85 kgf/cm^2
  second_losses: 805.128 kgf/cm^2
  total_losses: 2448.98 kgf/cm^2
  sigma_0_transfer: 4121.67 kgf/cm^2
  transfer_stress_ok: false
  tendon_ok: null
warns: [beta_y]
tolerance: 0.01%
