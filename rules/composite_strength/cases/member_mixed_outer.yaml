# The expected values come from a separate calculation.
title:
  en: 'The thinnest bar sets the strength: 2Ø22+1Ø20 / 2Ø12 A-III'
  ru: 'Сопротивление по самому тонкому стержню: 2Ø22+1Ø20 / 2Ø12 A-III'
calculation: composite_strength.tee_slab
given:
  h: 600 mm
  concrete_class_1: B30
  concrete_class_2: B20
  gamma_b2: 0.9
  bars: 2Ø22+1Ø20 / 2Ø12 A-III
  cover: 30 mm
  xi_R: 0.59
  M: 100 kN*m
  b_f': 1200 mm
  b: 250 mm
  h_f': 80 mm
  row_gap: 30 mm
expect:
  h_0: 551.07 mm
  x: 38.223 mm
  M_u: 252.53 kN*m
  R_s: 365 MPa
tolerance: 0.05%
verdict: pass
