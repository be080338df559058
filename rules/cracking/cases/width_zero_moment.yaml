# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: Slab without load
  ru: Плита без нагрузки
calculation: cracking.width
given:
  action: bending
  category: 3
  b: 1000 mm
  h: 200 mm
  a: 30 mm
  A_s: 565 mm^2
  A_s': 565 mm^2
  a': 30 mm
  steel: ribbed_bar
  d: 12 mm
  E_s: 200000 MPa
  E_b: 30000 MPa
  R_b_ser: 18.5 MPa
  M: 0 kN*m
  M_l: 0 kN*m
  a_lim1: 0.4 mm
  a_lim2: 0.3 mm
expect:
  sigma_s: 0 MPa
  a_crc: 0 mm
verdict: pass
tolerance: 0.01%
