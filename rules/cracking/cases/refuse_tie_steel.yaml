title:
  en: "More steel than concrete"
  ru: "Площадь арматуры больше площади бетона"
calculation: cracking.axial_tension
given:
  A: 1500 mm^2
  A_sp: 1232 mm^2
  A_s: 314 mm^2
  E_s: 190000 MPa
  E_b: 32500 MPa
  R_bt_ser: 2.1 MPa
  sigma_sp: 520 MPa
  sigma_6: 14 MPa
  sigma_8: 40 MPa
  sigma_9: 48 MPa
  N: 760 kN
refuse: "More steel than concrete"
refused_by: steel_fits
