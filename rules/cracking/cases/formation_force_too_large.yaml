title:
  en: Force beyond what the tendons can hold
  ru: Усилие больше, чем может создать арматура
calculation: cracking.formation
given:
  action: eccentric_compression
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
  N: 100 kN
  e_0: 300 mm
  A_sp: 100 mm^2
  P: 2500 kN
  e_sp: 200 mm
expect:
  tendons_hold_force: false
verdict: incomplete
