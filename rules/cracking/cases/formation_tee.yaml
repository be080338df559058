# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: "Tee with its flange compressed and the usual gamma"
  ru: "Тавр со сжатой полкой и обычным γ"
calculation: cracking.formation
given:
  action: bending
  stage: service
  b: 80 mm
  h: 890 mm
  b_f: 0 mm
  h_f: 0 mm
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
  P: 560 kN
  e_sp: 10 mm
  M: 300 kN*m
expect:
  A_red: 109905 mm^2
  y_0: 530.573 mm
  I_red: 922504 cm^4
  e_op: 430.573 mm
  W_red: 17386.9 cm^3
  W_pl: 30427.1 cm^3
  sigma_b: 7.38937 MPa
  phi: 1
  r: 158.2 mm
  M_rp: 329.713 kN*m
  M_r: 300 kN*m
  M_crc: 393.61 kN*m
  no_cracks: true
tolerance: 0.01%
