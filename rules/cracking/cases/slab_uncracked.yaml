# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: "Hollow-core slab just below its cracking moment"
  ru: "Многопустотная плита чуть ниже момента образования трещин"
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
  M: 58.4 kN*m
  M_l: 50 kN*m
  category: 3
  steel: ribbed_bar
  d: 14 mm
  a_lim1: 0.3 mm
  a_lim2: 0.2 mm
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
  cracks_form: false
  sigma_s: null
  a_crc1: null
  a_crc2: null
  a_crc3: null
  a_crc: null
  short_term_ok: null
  long_term_ok: null
  steel_elastic: null
  face_compressed: null
tolerance: 0.01%
