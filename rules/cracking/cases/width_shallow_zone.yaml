# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: Wall whose zone ends above the top steel
  ru: Стенка, у которой сжатая зона не доходит до верхней арматуры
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
  a': 75 mm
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
expect:
  phi_f: 0.0
  delta_n: 1.07329
  xi: 0.197332
  z: 306.454 mm
  z_l: 305.189 mm
  sigma_s: 194.576 MPa
  a_crc1: 0.163295 mm
  a_crc3: 0.179584 mm
  a_crc: 0.220408 mm
verdict: pass
tolerance: 0.01%
