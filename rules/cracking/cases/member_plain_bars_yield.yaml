# The expected values come from a separate calculation.
title:
  en: Plain bars that yield
  ru: Гладкие стержни достигают текучести
calculation: cracking.member
given:
  b: 250 mm
  h: 500 mm
  concrete_class: B25
  heat_treated: false
  bars: 3Ø20 A-I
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
  M_crc: 33.871 kN*m
  cracks_form: true
  sigma_s: 282.13 MPa
  a_crc: 0.34582 mm
  a_crc3: 0.27628 mm
  steel_below_yield: false
tolerance: 0.05%
verdict: fail
