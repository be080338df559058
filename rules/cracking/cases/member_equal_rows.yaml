# The expected values come from a separate calculation.
title:
  en: Beam with two equal rows
  ru: Балка с двумя одинаковыми рядами
calculation: cracking.member
given:
  b: 250 mm
  h: 500 mm
  concrete_class: B25
  heat_treated: false
  bars: 6Ø20 А-III в 2 ряда
  cover: 25 mm
  M: 110 kN*m
  M_l: 80 kN*m
  category: 3
  a_lim1: 0.4 mm
  a_lim2: 0.3 mm
  row_gap: 30 mm
expect:
  A_s: 1885 mm^2
  a: 60 mm
  d: 20 mm
  M_crc: 36.304 kN*m
  cracks_form: true
  sigma_s: 170.03 MPa
  a_crc: 0.10387 mm
  a_crc3: 0.08138 mm
tolerance: 0.05%
verdict: pass
