# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: "Creep just above its non-linear range"
  ru: "Ползучесть чуть выше границы нелинейности"
calculation: cracking.prestress_losses
given:
  b: 200 mm
  h: 500 mm
  A_sp: 1520 mm^2
  a: 60 mm
  E_s: 190000 MPa
  E_b: 31000 MPa
  sigma_sp: 700 MPa
  tensioning: mechanical
  heat_treated: true
  R_bp: 20 MPa
  sigma_2: 81.25 MPa
  sigma_3: 30 MPa
  sigma_4: 0 MPa
  sigma_5: 25 MPa
  sigma_8: 35 MPa
  M_w: 11 kN*m
  transfer_limit: 0.85
expect:
  A_red: 109316 mm^2
  y_0: 233.808 mm
  I_red: 239098 cm^4
  e_op: 173.808 mm
  sigma_1: 50 MPa
  P_0: 780.9 kN
  rho_6: 0.810512
  alpha_6: 0.75
  beta: 1.55
  sigma_6: 32.2766 MPa
  sigma_los1: 218.527 MPa
  P_1: 731.84 kN
  sigma_bp_max: 19.1332 MPa
  sigma_bp: 15.1416 MPa
  rho_9: 0.75708
  sigma_9: 97.4303 MPa
  sigma_los2: 132.43 MPa
  sigma_los: 350.957 MPa
  P_2: 530.545 kN
  transfer_stress_ok: false
  sigma_bp': -6.24196 MPa
tolerance: 0.01%
