# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: "Heavily prestressed beam, both creep losses non-linear"
  ru: "Сильно обжатая балка, обе потери от ползучести нелинейны"
calculation: cracking.prestress_losses
given:
  b: 200 mm
  h: 500 mm
  A_sp: 1520 mm^2
  a: 60 mm
  E_s: 190000 MPa
  E_b: 31000 MPa
  sigma_sp: 800 MPa
  tensioning: mechanical
  heat_treated: false
  R_bp: 18 MPa
  sigma_2: 81.25 MPa
  sigma_3: 30 MPa
  sigma_4: 12 MPa
  sigma_5: 25 MPa
  sigma_8: 35 MPa
  M_w: 11 kN*m
  transfer_limit: 0.95
  A_s: 157 mm^2
  A_s': 226 mm^2
  a': 35 mm
expect:
  A_red: 111664 mm^2
  y_0: 235.178 mm
  I_red: 249388 cm^4
  e_op: 175.178 mm
  sigma_1: 60 MPa
  P_0: 899.46 kN
  rho_6: 1.01946
  alpha_6: 0.7
  beta: 1.92
  sigma_6: 80.1362 MPa
  sigma_los1: 288.386 MPa
  P_1: 777.653 kN
  sigma_bp_max: 19.8108 MPa
  sigma_bp: 15.7606 MPa
  rho_9: 0.875591
  sigma_9: 150.177 MPa
  sigma_los2: 185.177 MPa
  sigma_los: 473.563 MPa
  P_2: 454.529 kN
  transfer_stress_ok: false
  sigma_bp': -6.33352 MPa
warns: [sigma_bp', transfer_limit]
tolerance: 0.01%
