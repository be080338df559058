# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: "Wall in tension at exactly 0.8 h_0 of eccentricity"
  ru: "Растянутая стенка при эксцентриситете ровно 0,8·h_0"
calculation: cracking.width
given:
  action: eccentric_tension
  category: 3
  b: 1000 mm
  h: 400 mm
  A_s: 6000 mm^2
  a: 60 mm
  a_2: 40 mm
  steel: ribbed_bar
  d: 20 mm
  E_s: 200000 MPa
  E_b: 30000 MPa
  R_b_ser: 18.5 MPa
  N: 400 kN
  N_l: 300 kN
  e_0: 272 mm
  a_lim1: 0.3 mm
  a_lim2: 0.2 mm
expect:
  mu: 0.0176471
  phi_f: 0
  xi: 0.210069
  z: 304.288 mm
  delta_n: 1.07447
  sigma_s: 105.701 MPa
  z_l: 303.642 mm
  a_crc1: 0.059746 mm
  a_crc2: 0.0448095 mm
  a_crc3: 0.059895 mm
  a_crc: 0.0748315 mm
  short_term_ok: true
  long_term_ok: true
tolerance: 0.01%
