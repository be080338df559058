title:
  en: A long-term load above the full one
  ru: Длительная нагрузка больше полной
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
  q: 24 kN/m
  q_l: 30 kN/m
refuse: invalid_input
refused_by: long_load_within_full
