# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: Web crushed by compression both ways
  ru: Стенка, раздавленная двухосным сжатием
calculation: cracking.inclined_formation
given:
  level: centroid
  b: 80 mm
  h: 890 mm
  b_f: 270 mm
  h_f: 180 mm
  b_f': 280 mm
  h_f': 150 mm
  A_sp: 1018 mm^2
  A_s: 157 mm^2
  a: 90 mm
  A_s': 314 mm^2
  a': 40 mm
  E_s: 190000 MPa
  E_b: 32500 MPa
  concrete: heavy
  B: 40 MPa
  R_b_ser: 29 MPa
  R_bt_ser: 2.1 MPa
  P: 560 kN
  e_sp: 10 mm
  end_zone: true
  l_x: 400 mm
  l_p: 500 mm
  M: 60 kN*m
  Q: 10 kN
  sigma_y: -5 MPa
  action: eccentric_compression
  N: 3800 kN
expect:
  sigma_mt: -4.99863 MPa
  sigma_mc: 29.4799 MPa
  no_cracks: true
  web_not_crushed: false
verdict: fail
tolerance: 0.01%
