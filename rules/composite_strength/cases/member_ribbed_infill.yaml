# The expected values come from a separate calculation.
title:
  en: 'Classes and bars as drawn: ribbed infill'
  ru: 'Классы и стержни по чертежу: рёбра плит с замоноличиванием'
calculation: composite_strength.ribbed_infill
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
  b: 300 mm
  b_1: 100 mm
  h_f': 50 mm
expect:
  h_0: 559 mm
  x: 31.066 mm
  M_u: 301.62 kN*m
tolerance: 0.05%
verdict: pass
