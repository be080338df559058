# Expected values: (18.8), (18.6) and (18.2) in a separate Python calculation.
title:
  en: "Hollow-core slab, width of normal cracks with the lever arms as printed"
  ru: "Многопустотная плита, раскрытие нормальных трещин при плечах из примера"
calculation: cracking.width
source: cracking:ex2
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
  P: 308 kN
  M: 66.03 kN*m
  M_l: 58.53 kN*m
  a_lim1: 0.3 mm
  a_lim2: 0.2 mm
  z: 166 mm
  z_l: 162 mm
expect:
  a_crc1: 0.0709305 mm
  a_crc2: 0.035232 mm
  a_crc3: 0.0573875 mm
  a_crc: 0.093086 mm
printed:
  a_crc1: 0.071 mm
  a_crc2: 0.035 mm
  a_crc3: 0.057 mm
  a_crc: 0.093 mm
tolerance: 0.01%
