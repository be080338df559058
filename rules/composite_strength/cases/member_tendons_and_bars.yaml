# The expected values come from a separate calculation.
title:
  en: Tendons, thin bars and top bars
  ru: Напрягаемые, тонкие и верхние стержни
calculation: composite_strength.tee_slab
given:
  h: 600 mm
  concrete_class_1: B30
  concrete_class_2: B20
  gamma_b2: 0.9
  bars: 2Ø8 A-III
  cover: 30 mm
  xi_R: 0.59
  M: 200 kN*m
  b_f': 1200 mm
  b: 250 mm
  h_f': 80 mm
  tendons: 3Ø18 A-V
  tendon_cover: 80 mm
  bars': 2Ø12 A-I
expect:
  h_0: 514.54 mm
  x: 40.573 mm
  M_u: 273.41 kN*m
tolerance: 0.05%
verdict: pass
