# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: Chord in axial tension
  ru: Центрально растянутый пояс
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
  P: 905 kN
  e_sp: 100 mm
  N: 1000 kN
  N_l: 640 kN
  e_0: 0 mm
  sigma_sp: 800 MPa
expect:
  sigma_s: 83.9223 MPa
  sigma_s': 83.9223 MPa
  sigma_b: 3.26075 MPa
  sigma_b': 3.26075 MPa
  sigma_tot': 883.392 MPa
  z: 200 mm
  xi: null
  steel_elastic: true
  face_compressed: true
verdict: pass
tolerance: 0.01%
