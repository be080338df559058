# The losses are 18 + 9.42 + 44 + 43 MPa.
title:
  en: "Slab in dry air, with its losses given"
  ru: "Плита в сухом воздухе с заданными потерями"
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
  sigma_8: 44 MPa
  M_w: 11.5 kN*m
  transfer_limit: 0.95
  R_b_ser: 22 MPa
  R_bt_ser: 1.8 MPa
  gamma: 1.25
  M: 55 kN*m
  M_l: 50 kN*m
  category: 3
  steel: ribbed_bar
  d: 14 mm
  a_lim1: 0.3 mm
  a_lim2: 0.2 mm
  humidity: 30 %
  sigma_9: 43 MPa
expect:
  sigma_los: 114.42 MPa
verdict: pass
