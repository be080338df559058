title:
  en: "The flange is narrower than the web"
  ru: "Полка уже ребра"
calculation: composite_strength.tee_slab
given:
  h: 750 mm
  h_0: 680 mm
  b: 220 mm
  b_f': 219 mm
  h_f': 90 mm
  R_b1: 19.5 MPa
  R_b2: 13 MPa
  R_p: 1000 MPa
  A_p: 400 mm^2
  R_s: 355 MPa
  A_s: 628 mm^2
  R_sc: 330 MPa
  A_s': 314 mm^2
  a': 22 mm
  xi_R: 0.55
  M: 200 kN*m
refuse: the flange is narrower than the web
refused_by: flange_covers_web
