# Worked out by integrating the stress block over the section, with x found by bisection.
title:
  en: "Zone ending exactly at the bottom of the stem"
  ru: "Граница сжатой зоны точно по низу монолитного ребра"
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
  A_p: 1043.27 mm^2
  R_s: 355 MPa
  A_s: 760 mm^2
  R_sc: 330 MPa
  A_s': 339 mm^2
  a': 22 mm
  xi_R: 0.55
  M: 924.14 kN*m
expect:
  in_cast_flange: false
  above_beam: true
  stem_balance: true
  x: 190 mm
  M_u: 925.065 kN*m
  strength: true
  zone_within_limit: true
tolerance: 0.01%
