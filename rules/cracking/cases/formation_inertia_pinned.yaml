title:
  en: Second moment a hundred times too large
  ru: Момент инерции, завышенный в сто раз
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
  I_red: 82680000 cm^4
expect:
  section_fits_outline: false
verdict: incomplete
