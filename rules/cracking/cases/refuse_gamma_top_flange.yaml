title:
  en: "No gamma for a top flange in manufacture"
  ru: "Не задан γ при верхней полке, стадия изготовления"
calculation: cracking.formation
given:
  action: bending
  stage: manufacture
  b: 80 mm
  h: 890 mm
  b_f': 280 mm
  h_f': 150 mm
  A_sp: 1018 mm^2
  A_s: 157 mm^2
  a: 90 mm
  A_s': 314 mm^2
  a': 40 mm
  E_s: 190000 MPa
  E_b: 32500 MPa
  R_b_ser: 20.6 MPa
  R_bt_ser: 1.72 MPa
  P: 640 kN
  e_sp: 10 mm
  M: -45 kN*m
refuse: "No gamma for a top flange in manufacture"
refused_by: gamma_is_known
