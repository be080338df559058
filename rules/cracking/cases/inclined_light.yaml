# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: "Lightweight concrete, hogging moment"
  ru: "Лёгкий бетон, отрицательный момент"
calculation: cracking.inclined_formation
given:
  level: flange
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
  concrete: light
  B: 40 MPa
  R_b_ser: 29 MPa
  R_bt_ser: 2.1 MPa
  P: 560 kN
  e_sp: 10 mm
  end_zone: true
  l_x: 300 mm
  l_p: 500 mm
  M: -30 kN*m
  Q: 170 kN
  sigma_y: -0.4 MPa
expect:
  P_x: 336 kN
  S_red: 17115.8 cm^3
  sigma_x: 0.715167 MPa
  tau_xy: 2.52923 MPa
  sigma_mt: 2.74754 MPa
  sigma_mc: 2.43238 MPa
  alpha_B: 0.8
  gamma_b4: 0.916125
  no_cracks: false
tolerance: 0.01%
