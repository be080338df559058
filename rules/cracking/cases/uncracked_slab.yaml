# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: Thin slab that does not crack
  ru: Тонкая плита без трещин
calculation: cracking.prestressed_member
given:
  category: 3
  b: 1000 mm
  h: 140 mm
  a: 30 mm
  A_sp: 393 mm^2
  steel: ribbed_bar
  d: 10 mm
  E_s: 190000 MPa
  E_b: 30000 MPa
  R_b_ser: 18.5 MPa
  R_bt_ser: 1.6 MPa
  R_bp: 18 MPa
  sigma_sp: 550 MPa
  tensioning: electrothermal
  heat_treated: true
  sigma_8: 35 MPa
  M_w: 5 kN*m
  transfer_limit: 0.95
  M: 12 kN*m
  M_l: 9 kN*m
  a_lim1: 0.4 mm
  a_lim2: 0.3 mm
expect:
  P_2: 176.85 kN
  M_crc: 20.5128 kN*m
  no_cracks: true
  a_crc: null
warns:
- sigma_los1
verdict: pass
tolerance: 0.01%
