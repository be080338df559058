# The expected values come from a separate calculation.
title:
  en: Bars of a class that the tables lack
  ru: Стержни класса, которого нет в таблицах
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
  steel: ribbed_bar
expect:
  M_crc: 33.649 kN*m
  cracks_form: true
  sigma_s: 281.11 MPa
  a_crc: 0.27828 mm
  a_crc3: 0.22232 mm
tolerance: 0.05%
verdict: pass
