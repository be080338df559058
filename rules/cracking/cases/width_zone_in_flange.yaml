# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: "Tee with the zone in its flange"
  ru: "Тавр со сжатой зоной в полке"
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
  a_lim1: 0.4 mm
  a_lim2: 0.3 mm
  b_f': 1200 mm
  h_f': 120 mm
  A_s': 226 mm^2
  a': 25 mm
expect:
  mu: 0.0107127
  phi_f: 0.00253648
  xi: 0.104678
  z: 521.303 mm
  delta_n: 1
  sigma_s: 247.435 MPa
  z_l: 521.22 mm
  a_crc1: 0.175719 mm
  a_crc2: 0.129477 mm
  a_crc3: 0.186388 mm
  a_crc: 0.23263 mm
  short_term_ok: true
  long_term_ok: true
tolerance: 0.01%
