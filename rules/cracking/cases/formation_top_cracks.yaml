# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: "Inverted tee lifted at transfer, top face without a flange"
  ru: "Тавр с полкой внизу при подъёме, верхняя грань без полки"
calculation: cracking.formation
given:
  action: bending
  stage: manufacture
  b: 80 mm
  h: 890 mm
  b_f: 270 mm
  h_f: 180 mm
  A_sp: 1018 mm^2
  A_s: 157 mm^2
  a: 90 mm
  A_s': 314 mm^2
  a': 40 mm
  E_s: 190000 MPa
  E_b: 32500 MPa
  R_b_ser: 20.6 MPa
  R_bt_ser: 1.72 MPa
  P: 820 kN
  e_sp: 10 mm
  M: 25 kN*m
expect:
  A_red: 114105 mm^2
  y_0: 323.742 mm
  I_red: 859124 cm^4
  e_op: 223.742 mm
  W_red: 15172 cm^3
  W_pl: 26550.9 cm^3
  sigma_b: 15.042 MPa
  phi: 0.869804
  r: 115.653 mm
  M_rp: 88.6327 kN*m
  M_r: 25 kN*m
  M_crc: -42.9651 kN*m
  no_cracks: false
tolerance: 0.01%
