# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: "Transfer to strong concrete"
  ru: "Обжатие прочного бетона"
calculation: cracking.prestress_losses
given:
  b: 200 mm
  h: 500 mm
  A_sp: 2036 mm^2
  a: 60 mm
  E_s: 190000 MPa
  E_b: 31000 MPa
  sigma_sp: 900 MPa
  tensioning: electrothermal
  heat_treated: true
  R_bp: 28 MPa
  sigma_2: 81.25 MPa
  sigma_3: 30 MPa
  sigma_4: 0 MPa
  sigma_5: 25 MPa
  sigma_8: 35 MPa
  M_w: 11 kN*m
  transfer_limit: 0.85
expect:
  A_red: 112479 mm^2
  y_0: 228.921 mm
  I_red: 248384 cm^4
  e_op: 168.921 mm
  sigma_1: 27 MPa
  P_0: 1500.02 kN
  rho_6: 1.06501
  alpha_6: 0.8
  beta: 1.1
  sigma_6: 48.2614 MPa
  sigma_los1: 211.511 MPa
  P_1: 1401.76 kN
  sigma_bp_max: 34.2858 MPa
  sigma_bp: 27.8178 MPa
  rho_9: 0.993493
  sigma_9: 157.716 MPa
  sigma_los2: 192.716 MPa
  sigma_los: 404.227 MPa
  P_2: 1009.39 kN
  transfer_stress_ok: false
  sigma_bp': -12.1793 MPa
tolerance: 0.01%
