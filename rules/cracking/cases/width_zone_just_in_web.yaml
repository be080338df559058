# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: "Tee whose zone ends just below its flange"
  ru: "Тавр с границей сжатой зоны чуть ниже полки"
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
  b_f': 500 mm
  h_f': 102 mm
expect:
  mu: 0.0107127
  phi_f: 0.185455
  xi: 0.187654
  z: 498.696 mm
  delta_n: 1
  sigma_s: 258.652 MPa
  z_l: 497.379 mm
  a_crc1: 0.183685 mm
  a_crc2: 0.135347 mm
  a_crc3: 0.195322 mm
  a_crc: 0.24366 mm
  short_term_ok: true
  long_term_ok: true
tolerance: 0.01%
