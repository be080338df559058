# Worked out by integrating the stress block over the section, with x found by bisection.
title:
  en: "Deep zone, with a moment just over the capacity"
  ru: "Большая сжатая зона, момент чуть выше предельного"
calculation: composite_strength.tee_slab
given:
  h: 750 mm
  h_0: 680 mm
  b: 220 mm
  b_f': 900 mm
  h_f': 90 mm
  R_b1: 19.5 MPa
  R_b2: 13 MPa
  R_p: 1000 MPa
  A_p: 1663 mm^2
  R_s: 355 MPa
  A_s: 628 mm^2
  R_sc: 330 MPa
  A_s': 314 mm^2
  a': 22 mm
  xi_R: 0.55
  M: 1106.2 kN*m
expect:
  in_cast_flange: false
  beam_balance: true
  x_1: 170.005 mm
  h_01: 590 mm
  x: 260.005 mm
  M_u: 1105.14 kN*m
  strength: false
  zone_within_limit: true
tolerance: 0.01%
