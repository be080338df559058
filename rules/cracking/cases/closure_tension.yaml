# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: "Chord in eccentric tension"
  ru: "Внецентренно растянутый пояс"
calculation: cracking.closure
given:
  action: eccentric_tension
  b: 250 mm
  h: 300 mm
  A_sp: 566 mm^2
  a: 50 mm
  A_s': 566 mm^2
  a': 50 mm
  E_s: 180000 MPa
  E_b: 32500 MPa
  R_b_ser: 29 MPa
  R_s_ser: 1295 MPa
  sigma_sp: 800 MPa
  P: 905 kN
  e_sp: 100 mm
  N: 1000 kN
  N_l: 640 kN
  e_0: 25 mm
expect:
  phi_f: null
  xi: null
  z: 200 mm
  delta_n: 1
  sigma_s: 304.77 MPa
  sigma_bp: 11.1358 MPa
  sigma_b: -0.578046 MPa
  steel_elastic: false
  face_compressed: false
tolerance: 0.01%
