# The expected values come from a separate calculation.
title:
  en: Bars in a bottom flange
  ru: Стержни в нижней полке
calculation: cracking.member
given:
  b: 250 mm
  h: 500 mm
  concrete_class: B25
  heat_treated: false
  bars: 5Ø20 A-III
  cover: 25 mm
  M: 110 kN*m
  M_l: 80 kN*m
  category: 3
  a_lim1: 0.4 mm
  a_lim2: 0.3 mm
  b_f: 400 mm
  h_f: 120 mm
  gamma: 1.5
expect:
  A_s: 1570.8 mm^2
  a: 35 mm
  d: 20 mm
  M_crc: 39.992 kN*m
  cracks_form: true
  sigma_s: 175.53 MPa
  a_crc: 0.14268 mm
  a_crc3: 0.11302 mm
tolerance: 0.05%
verdict: pass
