# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: "Precompression of a column at closure, just within the limit"
  ru: "Обжатие колонны при закрытии трещин, у самого предела"
calculation: cracking.closure
given:
  action: eccentric_compression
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
  sigma_sp: 560 MPa
  P: 560 kN
  e_sp: 10 mm
  N: 600 kN
  e_0: 1000 mm
  N_l: 387.3 kN
expect:
  phi_f: 0.50062
  xi: 0.535418
  z: 653.079 mm
  delta_n: 1
  sigma_s: 64.6833 MPa
  sigma_bp: 9.29458 MPa
  sigma_b: 0.508516 MPa
  steel_elastic: true
  face_compressed: true
tolerance: 0.01%
