# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: "Light prestress, concrete stretched at the tendons"
  ru: "Слабое обжатие, бетон на уровне арматуры растянут"
calculation: cracking.prestress_losses
given:
  b: 200 mm
  h: 500 mm
  A_sp: 226 mm^2
  a: 60 mm
  E_s: 190000 MPa
  E_b: 31000 MPa
  sigma_sp: 180 MPa
  tensioning: mechanical
  heat_treated: true
  R_bp: 24 MPa
  sigma_3: 0 MPa
  sigma_5: 0 MPa
  sigma_8: 35 MPa
  M_w: 30 kN*m
  transfer_limit: 0.95
expect:
  A_red: 101385 mm^2
  y_0: 247.404 mm
  I_red: 213265 cm^4
  e_op: 187.404 mm
  sigma_1: 0 MPa
  P_0: 40.68 kN
  rho_6: 0
  alpha_6: 0.8
  beta: 1.1
  sigma_6: 0 MPa
  sigma_los1: 0 MPa
  P_1: 40.68 kN
  sigma_bp_max: 1.28564 MPa
  sigma_bp: -1.56505 MPa
  rho_9: 0
  sigma_9: 0 MPa
  sigma_los2: 35 MPa
  sigma_los: 100 MPa
  P_2: 18.08 kN
  transfer_stress_ok: true
  sigma_bp': 3.05155 MPa
tolerance: 0.01%
