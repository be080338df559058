# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: Chord of category 2, cracked through
  ru: Пояс 2-й категории со сквозными трещинами
calculation: cracking.width
given:
  action: eccentric_tension
  b: 250 mm
  h: 300 mm
  A_sp: 566 mm^2
  a: 70 mm
  A_s': 566 mm^2
  a': 50 mm
  E_s: 180000 MPa
  E_b: 32500 MPa
  R_b_ser: 29 MPa
  P: 905 kN
  e_sp: 80 mm
  N: 1050 kN
  e_0: 0 mm
  category: 2
  steel: strand
  d: 15 mm
  a_lim1: 0.3 mm
expect:
  sigma_s: 134.374 MPa
  sigma_s': 121.81 MPa
  a_crc: 0.133387 mm
  a_crc': 0.124701 mm
verdict: pass
tolerance: 0.01%
