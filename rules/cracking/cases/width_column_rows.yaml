# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: Wholly compressed column with several rows
  ru: Полностью сжатая колонна с несколькими рядами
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
  a_2: 35 mm
expect:
  delta_n: 1.27273
  xi: 1.0
  z: 273.218 mm
  z_l: 273.218 mm
  sigma_s: 32.0674 MPa
  a_crc1: 0.0227731 mm
  a_crc3: 0.0245831 mm
  a_crc: 0.0302764 mm
verdict: pass
tolerance: 0.01%
