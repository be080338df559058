# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: "Wall in tension just below 0.8 h_0 of eccentricity"
  ru: "Растянутая стенка при эксцентриситете чуть меньше 0,8·h_0"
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
  N: 400 kN
  N_l: 300 kN
  e_0: 271 mm
  a_lim1: 0.3 mm
  a_lim2: 0.2 mm
expect:
  mu: 0.00923529
  phi_f: null
  xi: null
  z: 305 mm
  delta_n: 1
  sigma_s: 184.374 MPa
  z_l: 305 mm
  a_crc1: 0.154733 mm
  a_crc2: 0.11605 mm
  a_crc3: 0.169603 mm
  a_crc: 0.208286 mm
  short_term_ok: true
  long_term_ok: true
tolerance: 0.01%
