# The expected values come from a separate calculation.
title:
  en: Stirrups as drawn
  ru: Хомуты по чертежу
calculation: cracking.inclined_width
given:
  b: 250 mm
  h: 500 mm
  a: 35 mm
  concrete_class: B25
  heat_treated: false
  stirrups: 2Ø8 A-I шаг 150
  c: 930 mm
  Q: 150 kN
  Q_l: 120 kN
  category: 3
  a_lim1: 0.4 mm
  a_lim2: 0.3 mm
expect:
  a_crc: 0.10299 mm
tolerance: 0.05%
verdict: pass
