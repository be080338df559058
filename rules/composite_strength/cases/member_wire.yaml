# The expected values come from a separate calculation.
title:
  en: Wire at both faces
  ru: Проволока у обеих граней
calculation: composite_strength.tee_slab
given:
  h: 600 mm
  concrete_class_1: B30
  concrete_class_2: B20
  gamma_b2: 0.9
  bars: 6Ø5 Вр-I
  cover: 30 mm
  xi_R: 0.59
  M: 10 kN*m
  b_f': 1200 mm
  b: 250 mm
  h_f': 80 mm
  bars': 2Ø4 Вр-I
expect:
  h_0: 567.5 mm
  x: 2.6863 mm
  M_u: 23.734 kN*m
tolerance: 0.05%
verdict: pass
