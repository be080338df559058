title:
  en: Bars with neither a class nor a surface
  ru: Стержни без класса и вида профиля
calculation: cracking.member
given:
  b: 250 mm
  h: 500 mm
  concrete_class: B25
  heat_treated: false
  bars: 3Ø20
  cover: 25 mm
  M: 110 kN*m
  M_l: 80 kN*m
  category: 3
  a_lim1: 0.4 mm
  a_lim2: 0.3 mm
  E_s: 200000 MPa
  R_s_ser: 500 MPa
refuse: missing_input
refused_by: steel
