# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: Wall in tension whose top mesh governs
  ru: Растянутая стенка, в которой решающей оказывается верхняя сетка
calculation: cracking.width
given:
  action: eccentric_tension
  category: 3
  b: 1000 mm
  h: 200 mm
  a: 30 mm
  A_s: 1131 mm^2
  A_s': 393 mm^2
  a': 30 mm
  steel: ribbed_bar
  d: 12 mm
  E_s: 200000 MPa
  E_b: 30000 MPa
  R_b_ser: 18.5 MPa
  a_lim1: 0.4 mm
  a_lim2: 0.2 mm
  N: 220 kN
  N_l: 180 kN
  e_0: 10 mm
  R_s_ser: 390 MPa
  d': 10 mm
expect:
  sigma_s: 113.43 MPa
  sigma_s': 233.36 MPa
  a_crc: 0.12449 mm
  a_crc': 0.28843 mm
  a_crc3': 0.252573 mm
  long_term_ok: false
  steel_below_yield: true
warns: [a_crc]
verdict: fail
tolerance: 0.01%
