# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: Steel past its yield
  ru: Арматура за пределом текучести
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
  R_s_ser: 390 MPa
  M: 205 kN*m
  M_l: 150 kN*m
  a_lim1: 0.4 mm
  a_lim2: 0.3 mm
expect:
  sigma_s: 461.64 MPa
  a_crc: 0.215476 mm
  short_term_ok: true
  steel_below_yield: false
verdict: fail
tolerance: 0.01%
