title:
  en: "The precast element is wider than the section"
  ru: "Сборный элемент шире сечения"
calculation: composite_strength.rectangle
given:
  h: 650 mm
  h_0: 585 mm
  b: 320 mm
  b_1: 321 mm
  h_1: 540 mm
  R_b1: 19.5 MPa
  R_b2: 13 MPa
  R_p: 1000 MPa
  A_p: 348 mm^2
  R_s: 355 MPa
  A_s: 402 mm^2
  R_sc: 330 MPa
  A_s': 226 mm^2
  a': 22 mm
  xi_R: 0.55
  M: 200 kN*m
refuse: the precast element is wider than the section
refused_by: core_within_width
