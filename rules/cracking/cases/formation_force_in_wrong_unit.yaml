title:
  en: "Prestressing force in MN typed as kN"
  ru: "Усилие обжатия в МН задано как кН"
calculation: cracking.formation
given:
  action: bending
  stage: manufacture
  b: 80 mm
  h: 890 mm
  b_f: 270 mm
  h_f: 180 mm
  A_sp: 1018 mm^2
  A_s: 157 mm^2
  a: 90 mm
  A_s': 314 mm^2
  a': 40 mm
  E_s: 190000 MPa
  E_b: 32500 MPa
  R_b_ser: 20.6 MPa
  R_bt_ser: 1.72 MPa
  P: 0.82 kN
  e_sp: 10 mm
  M: 25 kN*m
expect:
  no_cracks: true
verdict: incomplete
