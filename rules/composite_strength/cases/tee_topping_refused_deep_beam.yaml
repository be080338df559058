title:
  en: "The beam reaches into the flange"
  ru: "Балка заходит в полку"
calculation: composite_strength.tee_topping
given:
  h: 850 mm
  h_0: 770 mm
  b: 280 mm
  h_1: 781 mm
  b_f': 840 mm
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
refuse: the beam reaches into the flange
refused_by: parts_within_depth
