# The expected values come from a separate calculation.
title:
  en: Tendons with a given force, and plain bars
  ru: Заданное усилие обжатия и гладкие стержни
calculation: cracking.member
given:
  b: 250 mm
  h: 500 mm
  concrete_class: B30
  heat_treated: true
  bars: 2Ø10 A-I
  cover: 30 mm
  M: 120 kN*m
  M_l: 100 kN*m
  category: 3
  a_lim1: 0.3 mm
  a_lim2: 0.2 mm
  tendons: 3Ø14 A-V
  tendon_cover: 65 mm
  P: 220 kN
expect:
  M_crc: 92.397 kN*m
  cracks_form: true
  sigma_s: 198.72 MPa
  a_crc: 0.26255 mm
  a_crc3: 0.1724 mm
tolerance: 0.05%
verdict: pass
