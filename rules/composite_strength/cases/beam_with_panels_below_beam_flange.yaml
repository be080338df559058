# Worked out by integrating the stress block over the section, with x found by bisection.
title:
  en: "Zone just below the beam's top flange, so that no result is valid"
  ru: "Сжатая зона чуть ниже верхней полки балки: результаты недействительны"
calculation: composite_strength.beam_with_panels
given:
  h: 1300 mm
  h_0: 1190 mm
  b_f': 1400 mm
  h_f': 60 mm
  b_f1': 420 mm
  b_2: 180 mm
  h_2: 230 mm
  h_fb: 210 mm
  R_b1: 19.5 MPa
  R_b2: 13 MPa
  R_b3: 15.3 MPa
  R_p: 1000 MPa
  A_p: 4166 mm^2
  R_s: 355 MPa
  A_s: 982 mm^2
  R_sc: 330 MPa
  A_s': 452 mm^2
  a': 22 mm
  xi_R: 0.55
  M: 3967.9 kN*m
expect:
  in_flange: false
  in_beam: true
  beam_balance: true
  x_1: 210.297 mm
  h_01: 900 mm
  x: 500.297 mm
  M_u: null
  strength: null
  zone_within_limit: null
  zone_within_beam_flange: false
warns: [x]
tolerance: 0.01%
