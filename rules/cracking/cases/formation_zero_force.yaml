title:
  en: Prestress with a zero force
  ru: Предварительное напряжение при нулевом усилии
calculation: cracking.formation
given:
  action: bending
  stage: manufacture
  b: 200 mm
  h: 500 mm
  a: 50 mm
  A_sp: 760 mm^2
  sigma_sp: 600 MPa
  E_s: 190000 MPa
  E_b: 30000 MPa
  R_b_ser: 15 MPa
  R_bt_ser: 1.4 MPa
  M: -10 kN*m
  P: 0 kN
expect:
  prestress_has_force: false
verdict: incomplete
