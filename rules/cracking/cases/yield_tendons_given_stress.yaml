# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: Wire whose prestress is given
  ru: Проволока с заданным предварительным напряжением
calculation: cracking.width
given:
  action: bending
  b: 80 mm
  h: 890 mm
  b_f: 270 mm
  h_f: 180 mm
  b_f': 280 mm
  h_f': 150 mm
  A_sp: 1018 mm^2
  A_s: 157 mm^2
  a: 90 mm
  A_s': 314 mm^2
  a': 40 mm
  E_s: 190000 MPa
  E_b: 32500 MPa
  R_b_ser: 29 MPa
  P: 560 kN
  e_sp: 10 mm
  M: 560 kN*m
  M_l: 470 kN*m
  category: 3
  steel: ribbed_wire
  d: 5 mm
  a_2: 45 mm
  a_lim1: 0.2 mm
  a_lim2: 0.1 mm
  R_s_ser: 1020 MPa
  sigma_sp: 900 MPa
expect:
  sigma_tot: 1134.09 MPa
  steel_below_yield: false
verdict: fail
tolerance: 0.01%
