# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: "Tendon stress at closure, just beyond the limit"
  ru: "Напряжение в арматуре при закрытии трещин, чуть за пределом"
calculation: cracking.closure
given:
  action: bending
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
  R_s_ser: 980 MPa
  sigma_sp: 619.5 MPa
  P: 560 kN
  e_sp: 10 mm
  M: 500 kN*m
  M_l: 280 kN*m
  a_2: 45 mm
expect:
  phi_f: 0.50062
  xi: 0.406235
  z: 685.806 mm
  delta_n: 1.09473
  sigma_s: 165.127 MPa
  sigma_bp: 9.29458 MPa
  sigma_b: 0.999632 MPa
  steel_elastic: false
  face_compressed: true
tolerance: 0.01%
