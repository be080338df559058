# The expected values come from a separate calculation.
title:
  en: T-beam with top bars
  ru: Тавровая балка с верхней арматурой
calculation: cracking.member
given:
  b: 250 mm
  h: 500 mm
  concrete_class: B25
  heat_treated: false
  bars: 3Ø20 A-III
  cover: 25 mm
  M: 110 kN*m
  M_l: 80 kN*m
  category: 3
  a_lim1: 0.4 mm
  a_lim2: 0.3 mm
  b_f': 800 mm
  h_f': 60 mm
  bars': 2Ø12 A-I
  cover': 20 mm
expect:
  A_s: 942.48 mm^2
  a: 35 mm
  d: 20 mm
  M_crc: 42.261 kN*m
  cracks_form: true
  sigma_s: 268.71 MPa
  a_crc: 0.2644 mm
  a_crc3: 0.2109 mm
tolerance: 0.05%
verdict: pass
