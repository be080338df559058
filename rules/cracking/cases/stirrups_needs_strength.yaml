# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: Stirrups that hold only with strength beyond class B30
  ru: Хомуты, проходящие лишь при прочности выше класса B30
calculation: cracking.inclined_width
given:
  category: 3
  b: 250 mm
  h: 600 mm
  a: 50 mm
  steel: ribbed_bar
  d_w: 8 mm
  A_sw: 101 mm^2
  s: 150 mm
  c: 1000 mm
  E_s: 200000 MPa
  E_b: 30000 MPa
  R_bt_ser: 2.1 MPa
  R_s_ser: 390 MPa
  P: 0 kN
  saturated: false
  Q: 320 kN
  Q_l: 185 kN
  a_lim1: 0.4 mm
  a_lim2: 0.3 mm
expect:
  Q_b1: 190.575 kN
  sigma_sw: 349.482 MPa
  a_crc1: 0.22158 mm
  a_crc3: 0 mm
  a_crc: 0.22158 mm
  capped_full.sigma_sw: 422.997 MPa
  capped_full.a_crc: 0.26819 mm
  capped_lasting.a_crc: 0.0555984 mm
  holds_with_cap: false
verdict: incomplete
tolerance: 0.01%
