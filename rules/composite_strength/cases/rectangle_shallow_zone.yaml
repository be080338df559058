# Worked out by integrating the stress block over the section, with x found by bisection.
title:
  en: "Zone a little shallower than twice the depth of the compression steel"
  ru: "Сжатая зона чуть меньше удвоенного расстояния до сжатой арматуры"
calculation: composite_strength.rectangle
given:
  h: 650 mm
  h_0: 585 mm
  b: 320 mm
  b_1: 180 mm
  h_1: 540 mm
  R_b1: 19.5 MPa
  R_b2: 13 MPa
  R_p: 1000 MPa
  A_p: 113 mm^2
  R_s: 355 MPa
  A_s: 402 mm^2
  R_sc: 330 MPa
  A_s': 226 mm^2
  a': 22 mm
  xi_R: 0.55
  M: 129.61 kN*m
expect:
  in_topping: true
  topping_balance: true
  x: 43.5409 mm
  M_u: 144.006 kN*m
  strength: true
  zone_within_limit: true
warns: [M_u]
tolerance: 0.01%
