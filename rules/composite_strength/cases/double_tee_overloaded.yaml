# Worked out by integrating the stress block over the section, with x found by bisection.
title:
  en: "Deep zone, with a moment just over the capacity"
  ru: "Большая сжатая зона, момент чуть выше предельного"
calculation: composite_strength.double_tee
given:
  h: 750 mm
  h_0: 680 mm
  b: 160 mm
  b_f': 1400 mm
  h_f': 75 mm
  R_b1: 19.5 MPa
  R_b2: 13 MPa
  R_p: 1000 MPa
  A_p: 2239 mm^2
  R_s: 355 MPa
  A_s: 804 mm^2
  R_sc: 330 MPa
  A_s': 393 mm^2
  a': 22 mm
  xi_R: 0.55
  M: 1501.9 kN*m
expect:
  x: 240.021 mm
  M_u: 1500.37 kN*m
  strength: false
  zone_within_limit: true
tolerance: 0.01%
