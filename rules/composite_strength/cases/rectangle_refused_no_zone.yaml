title:
  en: "The compression steel balances the tension steel"
  ru: "Сжатая арматура уравновешивает растянутую"
calculation: composite_strength.rectangle
given:
  h: 650 mm
  h_0: 585 mm
  b: 320 mm
  b_1: 180 mm
  h_1: 540 mm
  R_b1: 19.5 MPa
  R_b2: 13 MPa
  R_p: 1000 MPa
  A_p: 142 mm^2
  R_s: 355 MPa
  A_s: 400 mm^2
  R_sc: 355 MPa
  A_s': 800 mm^2
  a': 22 mm
  xi_R: 0.55
  M: 200 kN*m
refuse: the compression steel balances the tension steel
refused_by: concrete_is_compressed
