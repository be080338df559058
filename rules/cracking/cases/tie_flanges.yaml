# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: Tie with flanges
  ru: Растянутый элемент с полками
calculation: cracking.width
given:
  action: axial_tension
  category: 3
  b: 100 mm
  h: 400 mm
  b_f: 380 mm
  h_f: 100 mm
  b_f': 380 mm
  h_f': 100 mm
  A_s: 804 mm^2
  steel: ribbed_bar
  d: 16 mm
  E_s: 200000 MPa
  N: 250 kN
  N_l: 230 kN
  a_lim1: 0.4 mm
  a_lim2: 0.2 mm
expect:
  mu: 0.008375
  a_crc3: 0.339566 mm
verdict: fail
tolerance: 0.01%
