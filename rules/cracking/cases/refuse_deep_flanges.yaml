title:
  en: "Flanges deeper than the section"
  ru: "Полки толще всего сечения"
calculation: cracking.formation
given:
  action: bending
  stage: service
  b: 80 mm
  h: 890 mm
  b_f: 270 mm
  h_f: 741 mm
  b_f': 280 mm
  h_f': 150 mm
  A_sp: 1018 mm^2
  A_s: 157 mm^2
  a: 90 mm
  A_s': 314 mm^2
  a': 40 mm
  E_s: 190000 MPa
  E_b: 32500 MPa
  R_b_ser: 29 MPa
  R_bt_ser: 2.1 MPa
  gamma: 1.5
  P: 560 kN
  e_sp: 10 mm
  M: 500 kN*m
refuse: "Flanges deeper than the section"
refused_by: flanges_fit
