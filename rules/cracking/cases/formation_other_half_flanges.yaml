# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: "Flanges that lack a depth or a width"
  ru: "Полки без толщины или ширины"
calculation: cracking.formation
given:
  action: bending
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
  M: 70 kN*m
  b_f': 600 mm
  h_f: 100 mm
expect:
  A_red: 256427 mm^2
  y_0: 300 mm
  I_red: 826814 cm^4
  e_op: 255 mm
  W_red: 27560.5 cm^3
  W_pl: 48230.8 cm^3
  sigma_b: 2.53987 MPa
  phi: 1
  r: 107.479 mm
  M_rp: 0 kN*m
  M_r: 70 kN*m
  M_crc: 77.1693 kN*m
  no_cracks: true
verdict: incomplete
tolerance: 0.01%
