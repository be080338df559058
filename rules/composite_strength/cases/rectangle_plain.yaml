# Worked out by integrating the stress block over the section, with x found by bisection.
title:
  en: "Ordinary tension steel only, under a stronger topping"
  ru: "Только ненапрягаемая арматура, монолитный бетон прочнее сборного"
calculation: composite_strength.rectangle
given:
  h: 500 mm
  h_0: 455 mm
  b: 250 mm
  b_1: 250 mm
  h_1: 420 mm
  R_b1: 11.5 MPa
  R_b2: 17 MPa
  R_s: 365 MPa
  A_s: 1473 mm^2
  xi_R: 0.58
  M: 187.58 kN*m
expect:
  in_topping: false
  core_balance: true
  x_1: 68.7461 mm
  h_01: 375 mm
  x: 148.746 mm
  M_u: 208.423 kN*m
  strength: true
  zone_within_limit: true
tolerance: 0.01%
