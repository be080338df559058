# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: Thick wall in tension with the least lever arm
  ru: Толстая растянутая стенка с наименьшим плечом
calculation: cracking.width
given:
  action: eccentric_tension
  category: 3
  b: 1000 mm
  h: 600 mm
  a: 30 mm
  A_s: 393 mm^2
  A_s': 393 mm^2
  a': 30 mm
  steel: ribbed_bar
  d: 10 mm
  E_s: 200000 MPa
  E_b: 30000 MPa
  R_b_ser: 18.5 MPa
  a_lim1: 0.4 mm
  a_lim2: 0.3 mm
  N: 60 kN
  N_l: 45 kN
  e_0: 470 mm
expect:
  xi: -0.123955
  z: 540 mm
  z_l: 540 mm
  sigma_s: 209.217 MPa
  a_crc1: 0.185583 mm
  a_crc3: 0.22126 mm
  a_crc: 0.267656 mm
verdict: pass
tolerance: 0.01%
