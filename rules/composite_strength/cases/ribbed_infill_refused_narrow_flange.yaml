title:
  en: "The flange is narrower than the web"
  ru: "Полка уже ребра"
calculation: composite_strength.ribbed_infill
given:
  h: 470 mm
  h_0: 415 mm
  b: 290 mm
  b_1: 110 mm
  b_f': 289 mm
  h_f': 50 mm
  R_b1: 19.5 MPa
  R_b2: 13 MPa
  R_p: 1000 MPa
  A_p: 1204 mm^2
  R_s: 355 MPa
  A_s: 509 mm^2
  R_sc: 330 MPa
  A_s': 157 mm^2
  a': 22 mm
  xi_R: 0.55
  M: 200 kN*m
refuse: the flange is narrower than the web
refused_by: flange_covers_web
