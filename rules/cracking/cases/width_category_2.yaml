# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: "I-beam of category 2 with plain wire"
  ru: "Двутавровая балка 2-й категории с гладкой проволокой"
calculation: cracking.width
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
  P: 560 kN
  e_sp: 10 mm
  M: 560 kN*m
  category: 2
  steel: plain_wire
  d: 5 mm
  a_2: 45 mm
  a_lim1: 0.05 mm
expect:
  mu: 0.0144883
  phi_f: 0.50062
  xi: 0.361241
  z: 695.871 mm
  delta_n: 1.08806
  sigma_s: 234.09 MPa
  z_l: null
  a_crc1: 0.120998 mm
  a_crc2: null
  a_crc3: null
  a_crc: 0.120998 mm
  short_term_ok: false
  long_term_ok: null
tolerance: 0.01%
