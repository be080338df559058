title:
  en: Moment on a tie
  ru: Момент в центрально растянутом элементе
calculation: cracking.axial_tension
given:
  A: 200000 mm^2
  A_s: 1570 mm^2
  E_s: 200000 MPa
  E_b: 30000 MPa
  R_bt_ser: 1.6 MPa
  sigma_6: 0 MPa
  sigma_8: 40 MPa
  sigma_9: 0 MPa
  N: 250 kN
  M: 10 kN*m
expect:
  force_is_central: false
verdict: incomplete
