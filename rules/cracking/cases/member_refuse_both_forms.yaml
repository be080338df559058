title:
  en: Both loads and moments
  ru: Заданы и нагрузки, и моменты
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
  q: 20 kN/m
refuse: invalid_input
refused_by: loads_or_forces
