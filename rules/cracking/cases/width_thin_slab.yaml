# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: Thin slab with ordinary cover
  ru: Тонкая плита с обычным защитным слоем
calculation: cracking.width
given:
  action: bending
  category: 3
  b: 1000 mm
  h: 120 mm
  a: 26 mm
  A_s: 565 mm^2
  steel: ribbed_bar
  d: 12 mm
  E_s: 200000 MPa
  E_b: 30000 MPa
  R_b_ser: 18.5 MPa
  M: 11 kN*m
  M_l: 8 kN*m
  a_lim1: 0.4 mm
  a_lim2: 0.3 mm
expect:
  delta_a: 1.11111
  xi: 0.194733
  z: 84.8476 mm
  z_l: 84.4204 mm
  sigma_s: 229.459 MPa
  a_crc1: 0.169211 mm
  a_crc3: 0.186745 mm
  a_crc: 0.232893 mm
verdict: pass
tolerance: 0.01%
