title:
  en: "Negative axial force"
  ru: "Отрицательная продольная сила"
calculation: cracking.axial_tension
given:
  A: 70000 mm^2
  A_sp: 1232 mm^2
  A_s: 314 mm^2
  E_s: 190000 MPa
  E_b: 32500 MPa
  R_bt_ser: 2.1 MPa
  sigma_sp: 520 MPa
  sigma_6: 14 MPa
  sigma_8: 40 MPa
  sigma_9: 48 MPa
  N: -760 kN
refuse: "Negative axial force"
refused_by: N
