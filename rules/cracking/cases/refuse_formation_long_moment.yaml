title:
  en: Long-term moment above the full one, formation of cracks
  ru: Длительный момент больше полного, образование трещин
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
  M: 77.09 kN*m
  M_l: 80 kN*m
refuse: Long-term moment above the full one, formation of cracks
refused_by: long_moment_within_full
