# The expected values come from a separate calculation.
title:
  en: Beam without load
  ru: Балка без нагрузки
calculation: cracking.member
given:
  b: 250 mm
  h: 500 mm
  concrete_class: B25
  heat_treated: false
  bars: 3Ø20 A-III
  cover: 25 mm
  category: 3
  a_lim1: 0.4 mm
  a_lim2: 0.3 mm
  scheme: simple_span
  l: 6 m
  q: 0 kN/m
  q_l: 0 kN/m
expect:
  cracks_form: false
tolerance: 0.05%
verdict: pass
