# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: Wall in dry air
  ru: Стенка в сухом воздухе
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
  humidity: 30 %
expect:
  xi: 0.190908
  z: 307.391 mm
  z_l: 308.801 mm
  sigma_s: 194.007 MPa
  a_crc1: 0.162817 mm
  a_crc3: 0.177726 mm
  a_crc: 0.21843 mm
  lasting.nu: 0.1
verdict: pass
tolerance: 0.01%
