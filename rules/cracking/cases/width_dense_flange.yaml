# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: "Bottom flange, steel ratio above its cap"
  ru: "Нижняя полка, коэффициент армирования выше предельного"
calculation: cracking.width
given:
  action: bending
  category: 3
  b: 250 mm
  h: 600 mm
  A_s: 4021 mm^2
  a: 130 mm
  steel: ribbed_bar
  d: 32 mm
  E_s: 200000 MPa
  E_b: 30000 MPa
  R_b_ser: 18.5 MPa
  M: 420 kN*m
  M_l: 300 kN*m
  R_s_ser: 390 MPa
  a_lim1: 0.4 mm
  a_lim2: 0.3 mm
  a_2: 60 mm
  b_f: 350 mm
  h_f: 200 mm
expect:
  mu: 0.02
  phi_f: 0
  xi: 0.318544
  z: 395.142 mm
  delta_n: 1.21856
  sigma_s: 322.112 MPa
  z_l: 388.456 mm
  a_crc1: 0.153396 mm
  a_crc2: 0.109569 mm
  a_crc3: 0.146024 mm
  a_crc: 0.189851 mm
  short_term_ok: true
  long_term_ok: true
tolerance: 0.01%
