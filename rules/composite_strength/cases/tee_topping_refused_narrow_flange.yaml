title:
  en: "The flange is narrower than the web"
  ru: "Полка уже ребра"
calculation: composite_strength.tee_topping
given:
  h: 850 mm
  h_0: 770 mm
  b: 280 mm
  h_1: 660 mm
  b_f': 279 mm
  h_f': 70 mm
  R_b1: 19.5 MPa
  R_b2: 13 MPa
  R_p: 1000 MPa
  A_p: 716 mm^2
  R_s: 355 MPa
  A_s: 760 mm^2
  R_sc: 330 MPa
  A_s': 339 mm^2
  a': 22 mm
  xi_R: 0.55
  M: 200 kN*m
refuse: the flange is narrower than the web
refused_by: flange_covers_web
