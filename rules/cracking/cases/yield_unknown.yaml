# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: High steel stress, strength not given
  ru: Высокое напряжение в арматуре, сопротивление не задано
calculation: cracking.width
given:
  action: bending
  category: 3
  b: 200 mm
  h: 400 mm
  A_s: 1420 mm^2
  a: 45 mm
  steel: ribbed_bar
  d: 16 mm
  E_s: 200000 MPa
  E_b: 30000 MPa
  R_b_ser: 18.5 MPa
  M: 205 kN*m
  M_l: 150 kN*m
  a_lim1: 0.4 mm
  a_lim2: 0.3 mm
expect:
  sigma_s: 461.64 MPa
  strength_not_needed: false
verdict: incomplete
tolerance: 0.01%
