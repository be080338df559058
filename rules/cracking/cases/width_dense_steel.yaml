# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: "Steel ratio above its cap"
  ru: "Коэффициент армирования выше предельного"
calculation: cracking.width
given:
  action: bending
  category: 3
  b: 250 mm
  h: 600 mm
  A_s: 3217 mm^2
  a: 120 mm
  steel: ribbed_bar
  d: 32 mm
  E_s: 200000 MPa
  E_b: 30000 MPa
  R_b_ser: 18.5 MPa
  M: 380 kN*m
  M_l: 300 kN*m
  a_lim1: 0.4 mm
  a_lim2: 0.4 mm
expect:
  mu: 0.02
  phi_f: 0
  xi: 0.297869
  z: 408.512 mm
  delta_n: 1
  sigma_s: 289.153 MPa
  z_l: 403.741 mm
  a_crc1: 0.137701 mm
  a_crc2: 0.108711 mm
  a_crc3: 0.142994 mm
  a_crc: 0.171984 mm
  short_term_ok: true
  long_term_ok: true
tolerance: 0.01%
