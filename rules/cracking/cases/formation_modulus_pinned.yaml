title:
  en: Section modulus a thousand times too large
  ru: Момент сопротивления, завышенный в тысячу раз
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
  M: 77.25 kN*m
  W_red: 27560 dm^3
  r: 107 mm
expect:
  moduli_fit_outline: false
verdict: incomplete
