# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: "Cellular concrete with the least product of factor and class"
  ru: "Ячеистый бетон с наименьшим произведением коэффициента на класс"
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
  E_b: 12000 MPa
  concrete: cellular
  B: 12.5 MPa
  R_b_ser: 9.5 MPa
  R_bt_ser: 1 MPa
  P: 560 kN
  e_sp: 10 mm
  end_zone: false
  M: 60 kN*m
  Q: 170 kN
  sigma_y: -0.4 MPa
expect:
  P_x: 560 kN
  S_red: 23584.8 cm^3
  sigma_x: -3.52255 MPa
  tau_xy: 3.08873 MPa
  sigma_mt: 1.49963 MPa
  sigma_mc: 5.42218 MPa
  alpha_B: 0.3
  gamma_b4: 0.858489
  no_cracks: false
tolerance: 0.01%
