title:
  en: "Width in category 1"
  ru: "Ширина раскрытия при 1-й категории"
calculation: cracking.width
given:
  action: bending
  category: 1
  b: 205 mm
  h: 220 mm
  b_f': 1160 mm
  h_f': 33.5 mm
  A_sp: 616 mm^2
  a: 30 mm
  E_s: 190000 MPa
  E_b: 29000 MPa
  b_f: 1160 mm
  h_f: 25 mm
  steel: ribbed_bar
  d: 14 mm
  R_b_ser: 22 MPa
  P: 308 kN
  M: 66.03 kN*m
  M_l: 58.53 kN*m
  a_lim1: 0.3 mm
  a_lim2: 0.2 mm
refuse: "Width in category 1"
refused_by: cracks_allowed
