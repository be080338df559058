# The expected values come from a separate calculation.
title:
  en: Rectangular beam with top bars
  ru: Прямоугольная балка с верхней арматурой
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
  bars': 2Ø12 A-III
expect:
  M_crc: 34.193 kN*m
  cracks_form: true
  sigma_s: 279.48 MPa
  a_crc: 0.27415 mm
  a_crc3: 0.21851 mm
tolerance: 0.05%
verdict: pass
