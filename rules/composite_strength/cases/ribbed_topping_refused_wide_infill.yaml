title:
  en: "The infill is wider than the web"
  ru: "Бетон между рёбрами шире ребра сечения"
calculation: composite_strength.ribbed_topping
given:
  h: 520 mm
  h_0: 465 mm
  b: 310 mm
  b_1: 311 mm
  b_f': 1100 mm
  h_f2': 50 mm
  h_f1': 35 mm
  R_b1: 19.5 MPa
  R_b2: 13 MPa
  R_p: 1000 MPa
  A_p: 1382 mm^2
  R_s: 355 MPa
  A_s: 509 mm^2
  R_sc: 330 MPa
  A_s': 157 mm^2
  a': 22 mm
  xi_R: 0.55
  M: 200 kN*m
refuse: the infill is wider than the web
refused_by: infill_within_web
