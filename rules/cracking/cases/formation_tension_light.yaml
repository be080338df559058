# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: "Eccentric tension well below the prestressing force"
  ru: "Внецентренное растяжение силой намного меньше усилия обжатия"
calculation: cracking.formation
given:
  action: eccentric_tension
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
  N: 300 kN
  e_0: 2400 mm
expect:
  sigma_b: 19.1448 MPa
  phi: 0.939835
  r: 220.149 mm
  M_r: 786.045 kN*m
  M_crc: 412.181 kN*m
  no_cracks: false
tolerance: 0.01%
