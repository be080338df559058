# The expected values come from a separate calculation.
title:
  en: 'Beam with two unlike rows: 3Ø22 / 2Ø16 A-III'
  ru: 'Балка с двумя разными рядами: 3Ø22 / 2Ø16 A-III'
calculation: cracking.member
given:
  b: 250 mm
  h: 500 mm
  concrete_class: B25
  heat_treated: false
  bars: 3Ø22 / 2Ø16 A-III
  cover: 25 mm
  M: 110 kN*m
  M_l: 80 kN*m
  category: 3
  a_lim1: 0.4 mm
  a_lim2: 0.3 mm
  row_gap: 30 mm
expect:
  A_s: 1542.5 mm^2
  a: 48.774 mm
  d: 20.041 mm
  M_crc: 35.657 kN*m
  cracks_form: true
  sigma_s: 191.32 MPa
  a_crc: 0.14371 mm
  a_crc3: 0.11349 mm
tolerance: 0.05%
verdict: pass
