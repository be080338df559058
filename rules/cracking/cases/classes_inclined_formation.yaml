# The expected values come from a separate calculation.
title:
  en: The class in the strength under two stresses
  ru: Класс бетона в прочности при двухосном состоянии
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
  R_b_ser: 29 MPa
  R_bt_ser: 2.1 MPa
  P: 560 kN
  e_sp: 10 mm
  end_zone: true
  l_x: 400 mm
  l_p: 500 mm
  M: 60 kN*m
  Q: 170 kN
  sigma_y: -0.4 MPa
  concrete_class: B40
expect:
  B: 40 MPa
  alpha_B: 0.4
tolerance: 0.05%
