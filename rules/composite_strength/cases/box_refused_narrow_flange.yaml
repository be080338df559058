title:
  en: "The flange is narrower than the two beams"
  ru: "Полка уже двух балок"
calculation: composite_strength.box
given:
  h: 1700 mm
  h_0: 1560 mm
  b_f': 839 mm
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
  A_p: 3410 mm^2
  R_s: 355 MPa
  A_s: 1963 mm^2
  R_sc: 330 MPa
  A_s': 905 mm^2
  a': 22 mm
  xi_R: 0.55
  M: 200 kN*m
refuse: the flange is narrower than the two beams
refused_by: flange_covers_beams
