title:
  en: Pinned zone that does not balance the steel
  ru: Заданная сжатая зона не уравновешивает арматуру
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
  A_s: 314 mm^2
  xi_R: 0.55
  M: 50 kN*m
  x: 30 mm
expect:
  cast_flange_balance: false
verdict: incomplete
