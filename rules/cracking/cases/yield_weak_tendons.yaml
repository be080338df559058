# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: Lightly tensioned bars, strength not given
  ru: Слабо натянутые стержни, сопротивление не задано
calculation: cracking.width
given:
  action: bending
  category: 3
  b: 205 mm
  h: 220 mm
  b_f': 1160 mm
  h_f': 33.5 mm
  A_sp: 616 mm^2
  a: 30 mm
  E_s: 190000 MPa
  E_b: 29000 MPa
  b_f: 1160 mm
  h_f: 25 mm
  steel: ribbed_bar
  d: 14 mm
  R_b_ser: 22 MPa
  P: 250 kN
  M: 66.03 kN*m
  M_l: 58.53 kN*m
  a_lim1: 0.3 mm
  a_lim2: 0.2 mm
expect:
  sigma_tot: 634.195 MPa
  R_sp_min: 540 MPa
  strength_not_needed: false
verdict: incomplete
tolerance: 0.01%
