# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: "Prestressed chord with the force between its steel layers"
  ru: "Преднапряжённый пояс с силой между слоями арматуры"
calculation: cracking.width
given:
  action: eccentric_tension
  b: 250 mm
  h: 300 mm
  A_sp: 566 mm^2
  a: 70 mm
  A_s': 566 mm^2
  a': 50 mm
  E_s: 180000 MPa
  E_b: 32500 MPa
  R_b_ser: 29 MPa
  P: 905 kN
  e_sp: 80 mm
  N: 1000 kN
  N_l: 900 kN
  e_0: 12 mm
  category: 3
  steel: strand
  d: 15 mm
  a_lim1: 0.3 mm
  a_lim2: 0.2 mm
expect:
  mu: 0.00984348
  phi_f: null
  xi: null
  z: 180 mm
  delta_n: 1
  sigma_s: 203.46 MPa
  z_l: 180 mm
  a_crc1: 0.201967 mm
  a_crc2: 0.0935925 mm
  a_crc3: 0.135929 mm
  a_crc: 0.244304 mm
  short_term_ok: true
  long_term_ok: true
tolerance: 0.01%
