# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: "Creep just below its non-linear range"
  ru: "Ползучесть чуть ниже границы нелинейности"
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
  R_bp: 20.6 MPa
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
  rho_6: 0.786905
  alpha_6: 0.765
  beta: 1.439
  sigma_6: 28.2874 MPa
  sigma_los1: 214.537 MPa
  P_1: 737.903 kN
  sigma_bp_max: 19.2917 MPa
  sigma_bp: 15.2737 MPa
  rho_9: 0.74144
  sigma_9: 94.5337 MPa
  sigma_los2: 129.534 MPa
  sigma_los: 344.071 MPa
  P_2: 541.012 kN
  transfer_stress_ok: false
  sigma_bp': -6.30383 MPa
tolerance: 0.01%
