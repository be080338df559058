# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: "Beam without prestress, short-term width, just within the limit"
  ru: "Балка без обжатия, непродолжительное раскрытие, у самого предела"
calculation: cracking.width
given:
  action: bending
  category: 3
  b: 250 mm
  h: 600 mm
  A_s: 1473 mm^2
  a: 50 mm
  steel: ribbed_bar
  d: 25 mm
  E_s: 200000 MPa
  E_b: 30000 MPa
  R_b_ser: 18.5 MPa
  M: 190 kN*m
  M_l: 140 kN*m
  a_lim1: 0.2527 mm
  a_lim2: 0.3 mm
expect:
  mu: 0.0107127
  phi_f: 0
  xi: 0.240907
  z: 483.751 mm
  delta_n: 1
  sigma_s: 266.642 MPa
  z_l: 479.501 mm
  a_crc1: 0.18936 mm
  a_crc2: 0.139528 mm
  a_crc3: 0.202604 mm
  a_crc: 0.252436 mm
  short_term_ok: true
  long_term_ok: true
tolerance: 0.01%
