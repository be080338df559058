# The expected values come from a separate calculation.
title:
  en: Uncracked beam with steel of unknown strength
  ru: Балка без трещин с арматурой неизвестной прочности
calculation: cracking.member
given:
  b: 250 mm
  h: 500 mm
  concrete_class: B25
  heat_treated: true
  bars: 2Ø20
  cover: 25 mm
  scheme: simple_span
  l: 3 m
  q: 20 kN/m
  q_l: 15 kN/m
  category: 3
  a_lim1: 0.4 mm
  a_lim2: 0.3 mm
  E_s: 200000 MPa
expect:
  cracks_form: false
  M_steel: 482.08 kN*m
tolerance: 0.05%
verdict: pass
