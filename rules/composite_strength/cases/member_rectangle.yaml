# The expected values come from a separate calculation.
title:
  en: 'Classes and bars as drawn: rectangle'
  ru: 'Классы и стержни по чертежу: прямоугольное сечение'
calculation: composite_strength.rectangle
given:
  h: 600 mm
  concrete_class_1: B30
  concrete_class_2: B20
  gamma_b2: 0.9
  bars: 4Ø22 A-III
  cover: 30 mm
  xi_R: 0.59
  M: 200 kN*m
  b: 300 mm
  b_1: 200 mm
  h_1: 400 mm
expect:
  h_0: 559 mm
  x: 178.74 mm
  M_u: 260.64 kN*m
tolerance: 0.05%
verdict: pass
