title:
  en: Compression steel with a position but no area
  ru: Сжатая арматура с привязкой, но без площади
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
  A_p: 760 mm^2
  R_s: 365 MPa
  A_s: 628 mm^2
  R_sc: 365 MPa
  a': 35 mm
  xi_R: 0.45
  M: 50 kN*m
expect:
  top_bars_have_area: false
verdict: incomplete
