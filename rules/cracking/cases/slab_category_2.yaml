# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: "Hollow-core slab of category 2, just cracked, with closure"
  ru: "Многопустотная плита 2-й категории с едва появившимися трещинами, их закрытие"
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
  M_w: 11.5 kN*m
  transfer_limit: 0.95
  R_b_ser: 22 MPa
  R_bt_ser: 1.8 MPa
  gamma: 1.25
  M: 58.45 kN*m
  M_l: 38 kN*m
  category: 2
  steel: ribbed_bar
  d: 14 mm
  a_lim1: 0.2 mm
  R_s_ser: 980 MPa
expect:
  sigma_6: 9.42084 MPa
  P_1: 352.709 kN
  sigma_bp': 0.698324 MPa
  sigma_9: 34.6185 MPa
  sigma_los: 100 MPa
  P_2: 308 kN
  transfer_stress_ok: true
  W_pl: 7909.38 cm^3
  r: 60.26 mm
  M_rp: 44.1757 kN*m
  M_crc: 58.4126 kN*m
  cracks_form: true
  mu: 0.0158151
  phi_f: 0.821374
  xi: 0.481172
  z: 162.551 mm
  z_l: null
  sigma_s: 83.7314 MPa
  a_crc1: 0.0407536 mm
  a_crc2: null
  a_crc3: null
  a_crc: 0.0407536 mm
  short_term_ok: true
  long_term_ok: null
  sigma_sp2: 500 MPa
  steel_elastic: true
  face_compressed: true
tolerance: 0.01%
