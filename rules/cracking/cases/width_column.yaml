# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: "Prestressed column"
  ru: "Преднапряжённая колонна"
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
  R_s_ser: 785 MPa
  a_lim1: 0.4 mm
  a_lim2: 0.3 mm
  A_s': 628 mm^2
  a': 40 mm
  N: 500 kN
  N_l: 380 kN
  e_0: 620 mm
  A_sp: 402 mm^2
  P: 180 kN
  e_sp: 30 mm
expect:
  mu: 0.0136364
  phi_f: 0.0338316
  xi: 0.39282
  z: 447.369 mm
  delta_n: 1
  sigma_s: 155.076 MPa
  z_l: 446.921 mm
  a_crc1: 0.0968726 mm
  a_crc2: 0.0601958 mm
  a_crc3: 0.0843456 mm
  a_crc: 0.121022 mm
  short_term_ok: true
  long_term_ok: true
tolerance: 0.01%
