title:
  en: "Flange level without a top flange"
  ru: "Уровень под полкой без верхней полки"
calculation: cracking.inclined_formation
given:
  level: flange
  b: 250 mm
  h: 600 mm
  A_s: 1473 mm^2
  a: 50 mm
  E_s: 200000 MPa
  E_b: 30000 MPa
  concrete: heavy
  B: 25 MPa
  R_b_ser: 18.5 MPa
  R_bt_ser: 1.6 MPa
  end_zone: false
  M: 40 kN*m
  Q: 190 kN
refuse: "Flange level without a top flange"
refused_by: flange_exists
