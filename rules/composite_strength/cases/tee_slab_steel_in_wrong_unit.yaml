title:
  en: Steel area in mm² typed as cm²
  ru: Площадь арматуры в мм² записана как см²
calculation: composite_strength.tee_slab
given:
  h: 400 mm
  h_0: 360 mm
  b: 100 mm
  b_f': 3000 mm
  h_f': 80 mm
  R_b1: 17 MPa
  R_b2: 14.5 MPa
  R_s: 365 MPa
  A_s: 79 cm^2
  xi_R: 0.55
  M: 50 kN*m
expect:
  steel_is_plausible: false
verdict: incomplete
