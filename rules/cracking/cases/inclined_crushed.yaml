# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: "Web crushed by the principal compression"
  ru: "Стенка, раздавленная главным сжатием"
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
  R_b_ser: 5 MPa
  R_bt_ser: 2.1 MPa
  P: 560 kN
  e_sp: 10 mm
  end_zone: true
  l_x: 400 mm
  l_p: 500 mm
  M: 60 kN*m
  Q: 170 kN
  sigma_y: -0.4 MPa
expect:
  P_x: 448 kN
  S_red: 21059.3 cm^3
  sigma_x: -3.10885 MPa
  tau_xy: 3.11197 MPa
  sigma_mt: 1.63951 MPa
  sigma_mc: 5.14836 MPa
  alpha_B: 0.4
  gamma_b4: -0.049453
  no_cracks: false
warns: [gamma_b4]
tolerance: 0.01%
