# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: "Beam without prestress, shrinkage entered as a negative P"
  ru: "Балка без обжатия, усадка задана отрицательным P"
calculation: cracking.formation
given:
  action: bending
  stage: service
  b: 400 mm
  h: 600 mm
  A_s: 1232 mm^2
  a: 45 mm
  A_s': 1232 mm^2
  a': 45 mm
  E_s: 200000 MPa
  E_b: 30000 MPa
  R_b_ser: 18.5 MPa
  R_bt_ser: 1.6 MPa
  M: 70 kN*m
  P: -43 kN
expect:
  A_red: 256427 mm^2
  y_0: 300 mm
  I_red: 826814 cm^4
  e_op: 255 mm
  W_red: 27560.5 cm^3
  W_pl: 48230.8 cm^3
  sigma_b: 2.77003 MPa
  phi: 1
  r: 107.479 mm
  M_rp: -15.5866 kN*m
  M_r: 70 kN*m
  M_crc: 61.5827 kN*m
  no_cracks: false
warns: [P]
tolerance: 0.01%
