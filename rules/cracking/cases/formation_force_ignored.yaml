title:
  en: Axial force under bending, formation of cracks
  ru: Продольная сила при изгибе, образование трещин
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
  N: 100 kN
expect:
  no_force_in_bending: false
verdict: incomplete
