# The expected values come from a separate calculation.
title:
  en: Prestressed slab of category 1
  ru: Преднапряжённая плита 1-й категории
calculation: cracking.member
given:
  b: 1190 mm
  h: 220 mm
  concrete_class: B25
  heat_treated: true
  tendons: 6Ø12 A-V
  cover: 25 mm
  P: 320 kN
  M: 50 kN*m
  M_l: 40 kN*m
  category: 1
expect:
  cracks_form: false
  M_steel: 110.75 kN*m
tolerance: 0.05%
verdict: pass
