# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: "Column with no long-term load"
  ru: "Колонна без длительной нагрузки"
calculation: cracking.width
given:
  action: eccentric_compression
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
  a_lim1: 0.4 mm
  a_lim2: 0.3 mm
  A_s': 628 mm^2
  a': 40 mm
  N: 500 kN
  N_l: 0 kN
  e_0: 620 mm
expect:
  mu: 0.0107127
  phi_f: 0.0338316
  xi: 0.297183
  z: 472.539 mm
  delta_n: 1
  sigma_s: 279.527 MPa
  z_l: 487.538 mm
  a_crc1: 0.19851 mm
  a_crc2: 0 mm
  a_crc3: 0 mm
  a_crc: 0.19851 mm
  short_term_ok: true
  long_term_ok: true
tolerance: 0.01%
