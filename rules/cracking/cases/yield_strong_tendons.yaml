# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: Bars that must be at least of class A-VI
  ru: Стержни класса не ниже A-VI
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
  P: 440 kN
  M: 85 kN*m
  M_l: 58.53 kN*m
  a_lim1: 0.3 mm
  a_lim2: 0.2 mm
expect:
  sigma_tot: 843.382 MPa
  R_sp_min: 980 MPa
verdict: pass
tolerance: 0.01%
