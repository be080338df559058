# Worked out by integrating the stress block over the section, with x found by bisection.
title:
  en: "Topping with neither stem nor overhangs"
  ru: "Монолитная часть без ребра и свесов"
calculation: composite_strength.tee_topping
given:
  h: 850 mm
  h_0: 770 mm
  b: 280 mm
  h_1: 780 mm
  b_f': 280 mm
  h_f': 70 mm
  R_b1: 19.5 MPa
  R_b2: 13 MPa
  R_p: 1000 MPa
  A_p: 807 mm^2
  R_s: 355 MPa
  A_s: 760 mm^2
  R_sc: 330 MPa
  A_s': 339 mm^2
  a': 22 mm
  xi_R: 0.55
  M: 649.68 kN*m
expect:
  in_cast_flange: false
  above_beam: false
  beam_balance: true
  x_1: 130.06 mm
  h_01: 700 mm
  x: 200.06 mm
  M_u: 721.868 kN*m
  strength: true
  zone_within_limit: true
tolerance: 0.01%
