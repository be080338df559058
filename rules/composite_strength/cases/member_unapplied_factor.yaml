title:
  en: γ_b2 beside strengths given as numbers
  ru: γ_b2 при сопротивлениях, заданных числами
calculation: composite_strength.tee_slab
given:
  h: 600 mm
  gamma_b2: 0.9
  bars: 4Ø22 A-III
  cover: 30 mm
  xi_R: 0.59
  M: 200 kN*m
  b_f': 1200 mm
  b: 250 mm
  h_f': 80 mm
  R_b1: 17 MPa
  R_b2: 11.5 MPa
verdict: incomplete
