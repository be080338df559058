# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: Chord whose top does not close
  ru: Пояс, у которого трещины сверху не закрываются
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
  R_s_ser: 1400 MPa
  P: 905 kN
  e_sp: 80 mm
  N: 1000 kN
  N_l: 640 kN
  e_0: 0 mm
  sigma_sp: 960 MPa
expect:
  sigma_s: 0 MPa
  sigma_s': 243.816 MPa
  sigma_b: 7.6034 MPa
  sigma_b': -1.08189 MPa
  sigma_tot': 883.392 MPa
  face_compressed: false
  steel_elastic: true
verdict: fail
tolerance: 0.01%
