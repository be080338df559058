title:
  en: A beam without its concrete
  ru: Балка без класса бетона
calculation: cracking.member
given:
  b: 250 mm
  h: 500 mm
  heat_treated: false
  bars: 3Ø20 A-III
  cover: 25 mm
  M: 110 kN*m
  M_l: 80 kN*m
  category: 3
  a_lim1: 0.4 mm
  a_lim2: 0.3 mm
refuse: missing_input
refused_by: concrete_class
