# The expected values come from a separate calculation.
title:
  en: Slab with a mesh of wire
  ru: Плита с сеткой из проволоки
calculation: cracking.member
given:
  b: 1000 mm
  h: 100 mm
  concrete_class: B25
  heat_treated: false
  bars: Ø5 Вр-I шаг 100
  cover: 15 mm
  M: 5 kN*m
  M_l: 3 kN*m
  category: 3
  a_lim1: 0.4 mm
  a_lim2: 0.3 mm
expect:
  M_crc: 4.7658 kN*m
  cracks_form: true
  sigma_s: 323.81 MPa
  a_crc: 0.34202 mm
  a_crc3: 0.24002 mm
tolerance: 0.05%
verdict: pass
