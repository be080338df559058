# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: "I-beam with a reduced core distance"
  ru: "Двутавровая балка с уменьшенным ядровым расстоянием"
calculation: cracking.formation
given:
  action: bending
  stage: service
  b: 80 mm
  h: 890 mm
  b_f: 270 mm
  h_f: 180 mm
  b_f': 280 mm
  h_f': 150 mm
  A_sp: 1018 mm^2
  A_s: 157 mm^2
  a: 90 mm
  A_s': 314 mm^2
  a': 40 mm
  E_s: 190000 MPa
  E_b: 32500 MPa
  R_b_ser: 29 MPa
  R_bt_ser: 2.1 MPa
  gamma: 1.5
  P: 560 kN
  e_sp: 10 mm
  M: 680 kN*m
expect:
  A_red: 144105 mm^2
  y_0: 426.013 mm
  I_red: 1438030 cm^4
  e_op: 326.013 mm
  W_red: 33755.5 cm^3
  W_pl: 50633.3 cm^3
  sigma_b: 19.936 MPa
  phi: 0.912553
  r: 213.759 mm
  M_rp: 302.272 kN*m
  M_r: 680 kN*m
  M_crc: 408.602 kN*m
  no_cracks: false
tolerance: 0.01%
