title:
  en: "Axial force in manufacture"
  ru: "Продольная сила в стадии изготовления"
calculation: cracking.formation
given:
  action: eccentric_compression
  stage: manufacture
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
  N: 900 kN
  e_0: 300 mm
refuse: "Axial force in manufacture"
refused_by: manufacture_is_bending
