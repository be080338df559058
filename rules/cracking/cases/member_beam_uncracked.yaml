title: {en: "Beam B-2", ru: "Балка Б-2"}
calculation: cracking.member
given:
  b: 250 mm
  h: 500 mm
  concrete_class: B25
  heat_treated: true
  bars: 2Ø20+1Ø16 A-III
  cover: 25 mm
  scheme: simple_span
  l: 3 m
  q: 20 kN/m
  q_l: 15 kN/m
  category: 3
  a_lim1: 0.4 mm
  a_lim2: 0.3 mm
expect:
  M_crc: 33.567 kN*m
  cracks_form: false
tolerance: 0.2%
