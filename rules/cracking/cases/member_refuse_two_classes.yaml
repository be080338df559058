title:
  en: Two classes for the same bars
  ru: Два класса для одних стержней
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
  category: 3
  a_lim1: 0.4 mm
  a_lim2: 0.3 mm
  steel_class: A-II
refuse: invalid_input
refused_by: one_class
