title:
  en: Prestressed steel with a strength but no area
  ru: Напрягаемая арматура с сопротивлением, но без площади
calculation: composite_strength.rectangle
given:
  h: 600 mm
  h_0: 540 mm
  b: 300 mm
  b_1: 200 mm
  h_1: 480 mm
  R_b1: 22 MPa
  R_b2: 11.5 MPa
  R_p: 680 MPa
  R_s: 365 MPa
  A_s: 628 mm^2
  R_sc: 365 MPa
  A_s': 226 mm^2
  a': 35 mm
  xi_R: 0.45
  M: 50 kN*m
expect:
  tendons_have_area: false
verdict: incomplete
