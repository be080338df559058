# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: "Beam with plain bars, long-term width, just beyond the limit"
  ru: "Балка с гладкими стержнями, продолжительное раскрытие, чуть за пределом"
calculation: cracking.width
given:
  action: bending
  category: 3
  b: 250 mm
  h: 600 mm
  A_s: 1473 mm^2
  a: 50 mm
  steel: plain_bar
  d: 25 mm
  E_s: 200000 MPa
  E_b: 30000 MPa
  R_b_ser: 18.5 MPa
  M: 190 kN*m
  M_l: 140 kN*m
  R_s_ser: 295 MPa
  a_lim1: 0.4 mm
  a_lim2: 0.2561 mm
  A_s': 402 mm^2
  a': 35 mm
expect:
  mu: 0.0107127
  phi_f: 0.0216566
  xi: 0.23294
  z: 488.413 mm
  delta_n: 1
  sigma_s: 264.097 MPa
  z_l: 492.707 mm
  a_crc1: 0.243818 mm
  a_crc2: 0.179655 mm
  a_crc3: 0.256326 mm
  a_crc: 0.320488 mm
  short_term_ok: true
  long_term_ok: false
tolerance: 0.01%
