# Worked out by integrating the stress block over the section, with x found by bisection.
title:
  en: "Deep zone, with a moment just over the capacity"
  ru: "Большая сжатая зона, момент чуть выше предельного"
calculation: composite_strength.box
given:
  h: 1700 mm
  h_0: 1560 mm
  b_f': 2800 mm
  h_f2': 70 mm
  h_f1': 45 mm
  b_f1': 420 mm
  b_2: 180 mm
  h_2: 230 mm
  h_fb: 240 mm
  R_b1: 19.5 MPa
  R_b2: 13 MPa
  R_b3: 15.3 MPa
  R_p: 1000 MPa
  A_p: 10000 mm^2
  R_s: 355 MPa
  A_s: 1963 mm^2
  R_sc: 330 MPa
  A_s': 905 mm^2
  a': 22 mm
  xi_R: 0.55
  M: 14381 kN*m
expect:
  in_topping: false
  above_ribs: false
  in_beams: true
  beam_balance: true
  x: 540.003 mm
  M_u: 14367 kN*m
  strength: false
  zone_within_limit: true
  zone_within_beam_flange: true
tolerance: 0.01%
