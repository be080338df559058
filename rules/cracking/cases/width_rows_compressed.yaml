# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: Several rows, the whole depth compressed under the long-term load
  ru: Несколько рядов, при длительной нагрузке сжата вся высота
calculation: cracking.width
given:
  action: bending
  b: 80 mm
  h: 890 mm
  b_f: 270 mm
  h_f: 180 mm
  b_f': 280 mm
  h_f': 150 mm
  A_sp: 1018 mm^2
  A_s: 157 mm^2
  a: 90 mm
  A_s': 314 mm^2
  a': 40 mm
  E_s: 190000 MPa
  E_b: 32500 MPa
  R_b_ser: 29 MPa
  P: 560 kN
  e_sp: 10 mm
  M: 560 kN*m
  M_l: 120 kN*m
  category: 3
  steel: ribbed_wire
  d: 5 mm
  a_2: 45 mm
  a_lim1: 0.2 mm
  a_lim2: 0.1 mm
expect:
  delta_n: 1.08806
  xi: 0.361241
  z: 695.871 mm
  z_l: 517.247 mm
  sigma_s: 234.09 MPa
  a_crc1: 0.103713 mm
  a_crc3: 0 mm
  a_crc: 0.103713 mm
verdict: pass
tolerance: 0.01%
