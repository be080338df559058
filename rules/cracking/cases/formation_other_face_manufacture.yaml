# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: Sagging moment that cracks the bottom in manufacture
  ru: Момент, от которого при изготовлении трещит низ
calculation: cracking.formation
given:
  action: bending
  stage: manufacture
  b: 200 mm
  h: 500 mm
  a: 50 mm
  A_sp: 760 mm^2
  sigma_sp: 600 MPa
  E_s: 190000 MPa
  E_b: 30000 MPa
  R_b_ser: 15 MPa
  R_bt_ser: 1.4 MPa
  M: -200 kN*m
  P: 456 kN
expect:
  sigma_b: -7.65161 MPa
  no_cracks: true
  other_face_is_whole: false
verdict: incomplete
tolerance: 0.01%
