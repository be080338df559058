# The expected values come from a separate calculation.
title:
  en: Tendons alone, and strong top bars under a lasting load
  ru: Только напрягаемая арматура и прочные верхние стержни при длительной нагрузке
calculation: composite_strength.tee_slab
given:
  h: 600 mm
  concrete_class_1: B30
  concrete_class_2: B20
  gamma_b2: 0.9
  cover: 30 mm
  xi_R: 0.59
  M: 200 kN*m
  b_f': 1200 mm
  b: 250 mm
  h_f': 80 mm
  tendons: 3Ø18 A-V
  bars': 2Ø12 A-IV
expect:
  h_0: 561 mm
  x: 33.601 mm
  M_u: 280.55 kN*m
tolerance: 0.05%
verdict: pass
