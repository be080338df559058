# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: Inclined cracks under a repeated load
  ru: Наклонные трещины при многократно повторяющейся нагрузке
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
  R_bt_ser: 1.6 MPa
  R_s_ser: 390 MPa
  P: 0 kN
  saturated: false
  Q: 220 kN
  Q_l: 185 kN
  a_lim1: 0.4 mm
  a_lim2: 0.3 mm
  repeated_load: true
expect:
  Q_b1: 145.2 kN
  sigma_sw: 201.98 MPa
  a_crc1: 0.19209 mm
  a_crc3: 0.102209 mm
  a_crc: 0.19209 mm
verdict: pass
tolerance: 0.01%
