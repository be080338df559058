# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: Tee whose zone ends above the steel of its flange
  ru: Тавр, у которого сжатая зона не доходит до арматуры полки
calculation: cracking.width
given:
  action: bending
  category: 3
  b: 250 mm
  h: 600 mm
  A_s: 1473 mm^2
  a: 50 mm
  steel: ribbed_bar
  d: 25 mm
  E_s: 200000 MPa
  E_b: 30000 MPa
  R_b_ser: 18.5 MPa
  M: 190 kN*m
  M_l: 140 kN*m
  a_lim1: 0.4 mm
  a_lim2: 0.3 mm
  b_f': 1200 mm
  h_f': 120 mm
  A_s': 226 mm^2
  a': 70 mm
  R_s_ser: 390 MPa
expect:
  phi_f: 0.0
  xi: 0.105577
  z: 520.966 mm
  z_l: 520.179 mm
  sigma_s: 247.595 MPa
  a_crc1: 0.175833 mm
  a_crc3: 0.186761 mm
  a_crc: 0.233033 mm
verdict: pass
tolerance: 0.01%
