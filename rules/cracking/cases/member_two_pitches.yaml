# The expected values come from a separate calculation.
title:
  en: Two sets of bars by pitch
  ru: Два набора стержней с шагом
calculation: cracking.member
given:
  b: 250 mm
  h: 500 mm
  concrete_class: B25
  heat_treated: false
  bars: Ø20 A-III @125 + Ø16 A-III @125
  cover: 25 mm
  M: 110 kN*m
  M_l: 80 kN*m
  category: 3
  a_lim1: 0.4 mm
  a_lim2: 0.3 mm
expect:
  A_s: 1030.4 mm^2
  a: 34.22 mm
  d: 18.222 mm
  M_crc: 34.096 kN*m
  cracks_form: true
  sigma_s: 258.39 MPa
  a_crc: 0.23972 mm
  a_crc3: 0.19122 mm
tolerance: 0.05%
verdict: pass
