# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: "Prestressed column with the least core distance"
  ru: "Преднапряжённая колонна с наименьшим ядровым расстоянием"
calculation: cracking.formation
given:
  action: eccentric_compression
  stage: service
  b: 400 mm
  h: 600 mm
  A_s: 1232 mm^2
  a: 45 mm
  A_s': 1232 mm^2
  a': 45 mm
  E_s: 200000 MPa
  E_b: 30000 MPa
  R_b_ser: 18.5 MPa
  R_bt_ser: 1.6 MPa
  N: 1500 kN
  e_0: 320 mm
  A_sp: 760 mm^2
  P: 380 kN
  e_sp: 40 mm
expect:
  A_red: 261493 mm^2
  y_0: 295.059 mm
  I_red: 859122 cm^4
  e_op: 210.059 mm
  W_red: 29116.9 cm^3
  W_pl: 50954.7 cm^3
  sigma_b: 21.3936 MPa
  phi: 0.7
  r: 77.9441 mm
  M_rp: 109.441 kN*m
  M_r: 363.084 kN*m
  M_crc: 190.969 kN*m
  no_cracks: false
tolerance: 0.01%
