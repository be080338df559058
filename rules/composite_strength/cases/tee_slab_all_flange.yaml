# Worked out by integrating the stress block over the section, with x found by bisection.
title:
  en: "Flange as narrow as the web and as deep as the section"
  ru: "Полка шириной с ребро и на всю высоту сечения"
calculation: composite_strength.tee_slab
given:
  h: 750 mm
  h_0: 680 mm
  b: 220 mm
  b_f': 220 mm
  h_f': 750 mm
  R_b1: 19.5 MPa
  R_b2: 13 MPa
  R_p: 1000 MPa
  A_p: 453 mm^2
  R_s: 355 MPa
  A_s: 628 mm^2
  R_sc: 330 MPa
  A_s': 314 mm^2
  a': 22 mm
  xi_R: 0.55
  M: 360.09 kN*m
expect:
  in_cast_flange: true
  x: 200.112 mm
  M_u: 400.096 kN*m
  strength: true
  zone_within_limit: true
tolerance: 0.01%
