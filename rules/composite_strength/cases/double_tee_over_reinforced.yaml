# Worked out by integrating the stress block over the section, with x found by bisection.
title:
  en: "Zone over its limit, so that there is no valid capacity"
  ru: "Сжатая зона больше граничной: предельный момент не определён"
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
  A_p: 3238 mm^2
  R_s: 355 MPa
  A_s: 804 mm^2
  R_sc: 330 MPa
  A_s': 393 mm^2
  a': 22 mm
  xi_R: 0.55
  M: 1673.9 kN*m
expect:
  x: 400.117 mm
  M_u: null
  strength: null
  zone_within_limit: false
warns: [x]
tolerance: 0.01%
