# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: One-mesh wall in tension with no compression zone
  ru: Растянутая стенка с одной сеткой без сжатой зоны
calculation: cracking.width
given:
  action: eccentric_tension
  category: 3
  b: 1000 mm
  h: 200 mm
  a: 30 mm
  A_s: 393 mm^2
  steel: ribbed_bar
  d: 10 mm
  E_s: 200000 MPa
  E_b: 30000 MPa
  R_b_ser: 18.5 MPa
  a_lim1: 0.4 mm
  a_lim2: 0.3 mm
  N: 60 kN
  N_l: 45 kN
  e_0: 145 mm
expect:
  xi: -0.03125
  z: 164.688 mm
  z_l: 164.849 mm
  sigma_s: 223.039 MPa
  a_crc1: 0.188489 mm
  a_crc3: 0.221217 mm
  a_crc: 0.268339 mm
verdict: pass
tolerance: 0.01%
