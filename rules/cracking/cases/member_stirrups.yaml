# The expected values come from a separate calculation.
title:
  en: Short beam with stirrups
  ru: Короткая балка с хомутами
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
  l: 3 m
  q: 100 kN/m
  q_l: 80 kN/m
  stirrups: 2Ø8 A-I шаг 150
expect:
  Q: 150 kN
  Q_b1: 111.6 kN
  sigma_sw: 123.22 MPa
  a_crc_w: 0.10299 mm
  inclined_ok: true
  M_crc: 33.649 kN*m
  cracks_form: true
  sigma_s: 287.33 MPa
  a_crc: 0.2914 mm
  a_crc3: 0.24945 mm
tolerance: 0.05%
verdict: pass
