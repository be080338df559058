# The expected values come from a separate calculation.
title:
  en: A tested strength and a corroded area win over the drawing
  ru: Прочность по испытаниям и площадь после коррозии заменяют данные чертежа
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
  R_bt_ser: 1.2 MPa
  A_s: 850 mm^2
  a: 38 mm
expect:
  M_crc: 24.835 kN*m
  cracks_form: true
  sigma_s: 311.42 MPa
  a_crc: 0.31874 mm
  a_crc3: 0.25502 mm
tolerance: 0.05%
verdict: pass
