# The expected values come from a separate calculation.
title:
  en: Cracks in category 1
  ru: Трещины при 1-й категории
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
  category: 1
  a_lim1: 0.4 mm
  a_lim2: 0.3 mm
expect:
  no_cracks: false
tolerance: 0.05%
verdict: fail
