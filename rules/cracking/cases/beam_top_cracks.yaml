# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: Beam whose top cracks at transfer
  ru: Балка с верхними трещинами при обжатии
calculation: cracking.prestressed_member
given:
  b: 200 mm
  h: 500 mm
  A_sp: 760 mm^2
  a: 50 mm
  E_s: 190000 MPa
  E_b: 29000 MPa
  sigma_sp: 600 MPa
  tensioning: electrothermal
  heat_treated: true
  R_bp: 20 MPa
  sigma_8: 35 MPa
  M_w: 11 kN*m
  transfer_limit: 0.85
  R_b_ser: 22 MPa
  R_bt_ser: 1.8 MPa
  M: 85 kN*m
  M_l: 70 kN*m
  category: 2
  steel: ribbed_bar
  d: 22 mm
  a_lim1: 0.2 mm
  R_s_ser: 785 MPa
expect:
  P_1: 428.942 kN
  R_bt_p: 1.35696 MPa
  transfer.M_crc: -32.4051 kN*m
  no_initial_cracks: false
verdict: incomplete
tolerance: 0.01%
