# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: "Eccentric tension equal to the prestressing force"
  ru: "Внецентренное растяжение силой, равной усилию обжатия"
calculation: cracking.width
given:
  action: eccentric_tension
  category: 3
  b: 1000 mm
  h: 400 mm
  A_s: 3140 mm^2
  a: 60 mm
  a_2: 40 mm
  A_s': 565 mm^2
  a': 35 mm
  steel: ribbed_bar
  d: 20 mm
  E_s: 200000 MPa
  E_b: 30000 MPa
  R_b_ser: 18.5 MPa
  N: 200 kN
  N_l: 180 kN
  e_0: 700 mm
  R_s_ser: 785 MPa
  a_lim1: 0.3 mm
  a_lim2: 0.2 mm
  A_sp: 400 mm^2
  P: 200 kN
  e_sp: 15 mm
expect:
  mu: 0.0104118
  phi_f: 0.0123094
  xi: 0.269411
  z: 294.672 mm
  delta_n: 1.08052
  sigma_s: 120.421 MPa
  z_l: 295.439 mm
  a_crc1: 0.0964466 mm
  a_crc2: 0.0821616 mm
  a_crc3: 0.118306 mm
  a_crc: 0.132591 mm
  short_term_ok: true
  long_term_ok: true
tolerance: 0.01%
