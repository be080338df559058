title:
  en: Axial force under bending
  ru: Продольная сила при изгибе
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
  M: 26 kN*m
  M_l: 20 kN*m
  a_lim1: 0.4 mm
  a_lim2: 0.3 mm
  N: 100 kN
expect:
  no_force_in_bending: false
verdict: incomplete
