# The expected values come from a separate calculation.
title:
  en: Beam whose concrete cannot carry the load
  ru: Балка, бетон которой не воспринимает нагрузку
calculation: cracking.member
given:
  b: 250 mm
  h: 500 mm
  concrete_class: B15
  heat_treated: false
  bars: 3Ø40 A-III
  cover: 40 mm
  M: 500 kN*m
  M_l: 300 kN*m
  category: 3
  a_lim1: 0.4 mm
  a_lim2: 0.3 mm
expect:
  M_concrete: 266.2 kN*m
tolerance: 0.05%
verdict: incomplete
