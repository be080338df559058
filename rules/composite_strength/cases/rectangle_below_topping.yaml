# Worked out by integrating the stress block over the section, with x found by bisection.
title:
  en: "Zone ending just below the topping"
  ru: "Граница сжатой зоны чуть ниже монолитного слоя"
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
  A_p: 392 mm^2
  R_s: 355 MPa
  A_s: 402 mm^2
  R_sc: 330 MPa
  A_s': 226 mm^2
  a': 22 mm
  xi_R: 0.55
  M: 257.15 kN*m
expect:
  in_topping: false
  core_balance: true
  x_1: 0.474672 mm
  h_01: 475 mm
  x: 110.475 mm
  M_u: 285.718 kN*m
  strength: true
  zone_within_limit: true
tolerance: 0.01%
