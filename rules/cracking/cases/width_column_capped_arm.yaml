# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: "Column whose lever arm is capped by the eccentricity"
  ru: "Колонна, у которой плечо ограничено эксцентриситетом"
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
  N: 1200 kN
  N_l: 900 kN
  e_0: 40 mm
expect:
  mu: 0.0107127
  phi_f: 0.0338316
  xi: 1
  z: 273.218 mm
  delta_n: 1
  sigma_s: 25.1958 MPa
  z_l: 273.218 mm
  a_crc1: 0.0178931 mm
  a_crc2: 0.0134199 mm
  a_crc3: 0.0193153 mm
  a_crc: 0.0237886 mm
  short_term_ok: true
  long_term_ok: true
tolerance: 0.01%
