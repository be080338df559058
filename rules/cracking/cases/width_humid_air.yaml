# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: Wall in air of 40 % humidity
  ru: Стенка при влажности воздуха 40 %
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
  N: 200 kN
  N_l: 150 kN
  e_0: 700 mm
  a_lim1: 0.3 mm
  a_lim2: 0.2 mm
  humidity: 40 %
expect:
  z_l: 307.912 mm
  lasting.nu: 0.15
verdict: pass
tolerance: 0.01%
