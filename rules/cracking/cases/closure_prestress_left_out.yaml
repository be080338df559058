title:
  en: Chord whose prestress is left out
  ru: Пояс без заданного напряжения арматуры
calculation: cracking.closure
given:
  action: eccentric_tension
  b: 250 mm
  h: 300 mm
  A_sp: 566 mm^2
  a: 50 mm
  A_s': 566 mm^2
  a': 50 mm
  E_s: 180000 MPa
  E_b: 32500 MPa
  R_b_ser: 29 MPa
  R_s_ser: 1295 MPa
  P: 905 kN
  e_sp: 100 mm
  N: 1000 kN
  N_l: 640 kN
  e_0: 0 mm
expect:
  steel_elastic: null
verdict: incomplete
