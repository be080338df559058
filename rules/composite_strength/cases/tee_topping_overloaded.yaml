# Worked out by integrating the stress block over the section, with x found by bisection.
title:
  en: "Deep zone, with a moment just over the capacity"
  ru: "Большая сжатая зона, момент чуть выше предельного"
calculation: composite_strength.tee_topping
given:
  h: 850 mm
  h_0: 770 mm
  b: 280 mm
  h_1: 660 mm
  b_f': 840 mm
  h_f': 70 mm
  R_b1: 19.5 MPa
  R_b2: 13 MPa
  R_p: 1000 MPa
  A_p: 1917 mm^2
  R_s: 355 MPa
  A_s: 760 mm^2
  R_sc: 330 MPa
  A_s': 339 mm^2
  a': 22 mm
  xi_R: 0.55
  M: 1363.3 kN*m
expect:
  in_cast_flange: false
  above_beam: false
  beam_balance: true
  x_1: 160.024 mm
  h_01: 580 mm
  x: 350.024 mm
  M_u: 1361.92 kN*m
  strength: false
  zone_within_limit: true
tolerance: 0.01%
