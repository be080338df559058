# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: "Stress at transfer, just within the limit"
  ru: "Напряжение при обжатии, у самого предела"
calculation: cracking.prestress_losses
given:
  b: 200 mm
  h: 500 mm
  A_sp: 760 mm^2
  a: 60 mm
  E_s: 190000 MPa
  E_b: 31000 MPa
  sigma_sp: 700 MPa
  tensioning: mechanical
  heat_treated: true
  R_bp: 24 MPa
  sigma_2: 81.25 MPa
  sigma_3: 30 MPa
  sigma_4: 0 MPa
  sigma_5: 25 MPa
  sigma_8: 35 MPa
  M_w: 11 kN*m
  transfer_limit: 0.4626
expect:
  A_red: 104658 mm^2
  y_0: 241.544 mm
  I_red: 224401 cm^4
  e_op: 181.544 mm
  sigma_1: 50 MPa
  P_0: 390.45 kN
  rho_6: 0.357309
  alpha_6: 0.8
  beta: 1.1
  sigma_6: 12.1485 MPa
  sigma_los1: 198.398 MPa
  P_1: 381.217 kN
  sigma_bp_max: 11.092 MPa
  sigma_bp: 8.35158 MPa
  rho_9: 0.347983
  sigma_9: 44.3678 MPa
  sigma_los2: 79.3678 MPa
  sigma_los: 277.766 MPa
  P_2: 320.898 kN
  transfer_stress_ok: true
  sigma_bp': -3.06163 MPa
tolerance: 0.01%
