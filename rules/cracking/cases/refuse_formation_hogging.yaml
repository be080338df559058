title:
  en: "Negative moment in service"
  ru: "Отрицательный момент при эксплуатации"
calculation: cracking.formation
given:
  action: bending
  stage: service
  b: 400 mm
  h: 600 mm
  A_s: 1232 mm^2
  a: 45 mm
  A_s': 1232 mm^2
  a': 45 mm
  E_s: 200000 MPa
  E_b: 30000 MPa
  R_b_ser: 18.5 MPa
  R_bt_ser: 1.6 MPa
  M: -1 kN*m
refuse: "Negative moment in service"
refused_by: service_moment_stretches_bottom
