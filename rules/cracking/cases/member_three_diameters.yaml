# The expected values come from a separate calculation.
title:
  en: Beam with bars of three diameters
  ru: Балка со стержнями трёх диаметров
calculation: cracking.member
given:
  b: 250 mm
  h: 500 mm
  concrete_class: B25
  heat_treated: false
  bars: 2ф20+ф16+1ф14 А400
  cover: 25 mm
  M: 110 kN*m
  M_l: 80 kN*m
  category: 3
  a_lim1: 0.4 mm
  a_lim2: 0.3 mm
expect:
  A_s: 983.32 mm^2
  a: 34.121 mm
  d: 17.886 mm
  M_crc: 33.875 kN*m
  cracks_form: true
  sigma_s: 269.76 MPa
  a_crc: 0.2534 mm
  a_crc3: 0.20231 mm
tolerance: 0.05%
verdict: pass
