# The expected values come from a separate calculation.
title:
  en: Beam with one added bar
  ru: Балка с одним дополнительным стержнем
calculation: cracking.member
given:
  b: 250 mm
  h: 500 mm
  concrete_class: B25
  heat_treated: false
  bars: 2⌀22 A-III + ⌀16 A-III
  cover: 25 mm
  M: 110 kN*m
  M_l: 80 kN*m
  category: 3
  a_lim1: 0.4 mm
  a_lim2: 0.3 mm
expect:
  A_s: 961.33 mm^2
  a: 35.373 mm
  d: 20.4 mm
  M_crc: 33.724 kN*m
  cracks_form: true
  sigma_s: 276.23 MPa
  a_crc: 0.27317 mm
  a_crc3: 0.21816 mm
tolerance: 0.05%
verdict: pass
