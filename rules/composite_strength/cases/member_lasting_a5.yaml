# The expected values come from a separate calculation.
title:
  en: Top bars of A-V under a lasting load
  ru: Верхние стержни А-V при длительной нагрузке
calculation: composite_strength.tee_slab
given:
  h: 600 mm
  concrete_class_1: B30
  concrete_class_2: B20
  gamma_b2: 0.9
  bars: 4Ø22 A-III
  cover: 30 mm
  xi_R: 0.59
  M: 200 kN*m
  b_f': 1200 mm
  b: 250 mm
  h_f': 80 mm
  bars': 2Ø12 A-V
expect:
  h_0: 559 mm
  x: 35.579 mm
  M_u: 298.31 kN*m
tolerance: 0.05%
verdict: pass
