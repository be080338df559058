# Worked out by a separate script: plane sections with moduli E/gamma, and the stress block of 2.1 integrated numerically.
title:
  en: "Rib with top steel, just below its cracking moment"
  ru: "Ребро с верхней арматурой, момент чуть ниже момента трещинообразования"
calculation: composite_cracking.normal_cracks
given:
  b_c: 18 cm
  h_c: 52 cm
  b_m: 110 cm
  h_m: 7 cm
  F_n: 5.66 cm^2
  a_n: 6.5 cm
  E_c: 330000 kgf/cm^2
  E_m: 260000 kgf/cm^2
  E_a: 1900000 kgf/cm^2
  R_c_r: 20 kgf/cm^2
  F_a': 4.52 cm^2
  a': 2.5 cm
  R_c_pr: 280 kgf/cm^2
  sigma_10: 8600 kgf/cm^2
  phi_c: 1.4
  phi_m: 2.1
  epsilon_c_u: 0.00018
  epsilon_m_u: 0.00036
  gamma_c: 2.4
  gamma_m: 3.3
  M_1: 4.5 tf*m
  M: 19.539 tf*m
  M_dl: 8 tf*m
expect:
  F_1n: 968.588 cm^2
  y_1n: 25.3439 cm
  J_1n: 222887 cm^4
  y_k: 37.2753 cm
  J_n: 574366 cm^4
  W_10: 8794.48 cm^3
  W_0: 15408.7 cm^3
  x_0: 21.7247 cm
  W_T: 26649.1 cm^3
  rib_in_compression: true
  sigma_top: 127.721 kgf/cm^2
  r_1: 9.07969 cm
  N_10: 48676 kgf
  sigma_c_q: -2.58455 kgf/cm^2
  sigma_c_u: -8.45685 kgf/cm^2
  M_T: 24.0587 tf*m
  no_cracks: true
tolerance: 0.01%
