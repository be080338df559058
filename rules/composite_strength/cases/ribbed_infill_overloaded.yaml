# Worked out by integrating the stress block over the section, with x found by bisection.
title:
  en: "Deep zone, with a moment just over the capacity"
  ru: "Большая сжатая зона, момент чуть выше предельного"
calculation: composite_strength.ribbed_infill
given:
  h: 470 mm
  h_0: 415 mm
  b: 290 mm
  b_1: 110 mm
  b_f': 1150 mm
  h_f': 50 mm
  R_b1: 19.5 MPa
  R_b2: 13 MPa
  R_p: 1000 MPa
  A_p: 1649 mm^2
  R_s: 355 MPa
  A_s: 509 mm^2
  R_sc: 330 MPa
  A_s': 157 mm^2
  a': 22 mm
  xi_R: 0.55
  M: 648.55 kN*m
expect:
  in_flange: false
  rib_balance: true
  x: 190.159 mm
  M_u: 647.905 kN*m
  strength: false
  zone_within_limit: true
tolerance: 0.01%
