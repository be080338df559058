# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: Modulus in kgf/cm² typed as MPa
  ru: Модуль в кгс/см² записан как МПа
calculation: cracking.width
given:
  action: bending
  category: 3
  b: 250 mm
  h: 500 mm
  a: 45 mm
  A_s: 942 mm^2
  steel: ribbed_bar
  d: 20 mm
  E_s: 2000000 MPa
  E_b: 30000 MPa
  R_b_ser: 18.5 MPa
  M: 150 kN*m
  M_l: 135 kN*m
  a_lim1: 0.4 mm
  a_lim2: 0.3 mm
expect:
  a_crc: 0.0475094 mm
verdict: incomplete
tolerance: 0.01%
