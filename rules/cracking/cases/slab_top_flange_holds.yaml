# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: Slab whose top flange is stretched at transfer
  ru: Плита, верхняя полка которой растянута при обжатии
calculation: cracking.prestressed_member
given:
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
  sigma_sp: 600 MPa
  tensioning: electrothermal
  heat_treated: true
  R_bp: 20 MPa
  sigma_8: 35 MPa
  M_w: 4 kN*m
  transfer_limit: 0.95
  R_b_ser: 22 MPa
  R_bt_ser: 1.8 MPa
  gamma: 1.25
  M: 66.03 kN*m
  M_l: 58.53 kN*m
  category: 3
  steel: ribbed_bar
  d: 14 mm
  a_lim1: 0.3 mm
  a_lim2: 0.2 mm
expect:
  P_1: 351.797 kN
  R_bt_p: 1.35696 MPa
  transfer.M_crc: 2.29365 kN*m
  no_initial_cracks: true
verdict: pass
tolerance: 0.01%
