# The expected values come from a separate calculation.
title:
  en: Bars by number and pitch
  ru: Стержни с числом и шагом
calculation: cracking.member
given:
  b: 250 mm
  h: 500 mm
  concrete_class: B25
  heat_treated: false
  bars: 3Ø20 A-III шаг 90
  cover: 25 mm
  M: 110 kN*m
  M_l: 80 kN*m
  category: 3
  a_lim1: 0.4 mm
  a_lim2: 0.3 mm
expect:
  A_s: 942.48 mm^2
  a: 35 mm
  d: 20 mm
  M_crc: 33.649 kN*m
  cracks_form: true
  sigma_s: 281.11 MPa
  a_crc: 0.27828 mm
  a_crc3: 0.22232 mm
tolerance: 0.05%
verdict: pass
