# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: Strong concrete that passes as class B30 too
  ru: Прочный бетон, проходящий и как класс B30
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
  Q: 220 kN
  Q_l: 185 kN
  a_lim1: 0.4 mm
  a_lim2: 0.3 mm
expect:
  Q_b1: 190.575 kN
  sigma_sw: 79.4554 MPa
  a_crc1: 0.0503767 mm
  a_crc3: 0 mm
  a_crc: 0.0503767 mm
  capped_full.sigma_sw: 152.97 MPa
  capped_full.a_crc: 0.0969868 mm
  capped_lasting.a_crc: 0.0555984 mm
verdict: pass
tolerance: 0.01%
