# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: "Transfer to weak steam-cured concrete"
  ru: "Обжатие слабого пропаренного бетона"
calculation: cracking.prestress_losses
given:
  b: 200 mm
  h: 500 mm
  A_sp: 1018 mm^2
  a: 60 mm
  E_s: 190000 MPa
  E_b: 31000 MPa
  sigma_sp: 700 MPa
  tensioning: mechanical
  heat_treated: true
  R_bp: 12 MPa
  sigma_2: 81.25 MPa
  sigma_3: 30 MPa
  sigma_4: 8 MPa
  sigma_5: 25 MPa
  sigma_8: 35 MPa
  M_w: 11 kN*m
  transfer_limit: 0.85
expect:
  A_red: 106239 mm^2
  y_0: 238.841 mm
  I_red: 229535 cm^4
  e_op: 178.841 mm
  sigma_1: 50 MPa
  P_0: 514.854 kN
  rho_6: 0.930273
  alpha_6: 0.55
  beta: 2.5
  sigma_6: 87.3868 MPa
  sigma_los1: 281.637 MPa
  P_1: 425.894 kN
  sigma_bp_max: 11.9344 MPa
  sigma_bp: 9.08632 MPa
  rho_9: 0.757194
  sigma_9: 97.4594 MPa
  sigma_los2: 132.459 MPa
  sigma_los: 414.096 MPa
  P_2: 291.05 kN
  transfer_stress_ok: false
  sigma_bp': -3.40577 MPa
tolerance: 0.01%
