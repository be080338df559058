title:
  en: "The flange is narrower than the two beams"
  ru: "Полка уже двух балок"
calculation: composite_strength.double_tee
given:
  h: 750 mm
  h_0: 680 mm
  b: 160 mm
  b_f': 319 mm
  h_f': 75 mm
  R_b1: 19.5 MPa
  R_b2: 13 MPa
  R_p: 1000 MPa
  A_p: 1365 mm^2
  R_s: 355 MPa
  A_s: 804 mm^2
  R_sc: 330 MPa
  A_s': 393 mm^2
  a': 22 mm
  xi_R: 0.55
  M: 200 kN*m
refuse: the flange is narrower than the two beams
refused_by: tee.flange_covers_web
