# The expected values come from a separate calculation.
title:
  en: 'Classes and bars as drawn: beam with panels'
  ru: 'Классы и стержни по чертежу: балка с плитами'
calculation: composite_strength.beam_with_panels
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
  b_f1': 300 mm
  b_2: 100 mm
  h_2: 120 mm
  h_fb: 200 mm
  concrete_class_3: B25
  h_f': 60 mm
expect:
  h_0: 559 mm
  x: 36.062 mm
  M_u: 300.23 kN*m
tolerance: 0.05%
verdict: pass
