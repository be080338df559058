# Worked out by integrating the stress block over the section, with x found by bisection.
title:
  en: "Prestressed steel only"
  ru: "Только напрягаемая арматура"
calculation: composite_strength.tee_slab
given:
  h: 600 mm
  h_0: 540 mm
  b: 200 mm
  b_f': 700 mm
  h_f': 60 mm
  R_b1: 22 MPa
  R_b2: 14.5 MPa
  R_p: 815 MPa
  A_p: 1018 mm^2
  xi_R: 0.45
  M: 369.88 kN*m
expect:
  in_cast_flange: false
  beam_balance: true
  x_1: 50.1523 mm
  h_01: 480 mm
  x: 110.152 mm
  M_u: 410.978 kN*m
  strength: true
  zone_within_limit: true
tolerance: 0.01%
