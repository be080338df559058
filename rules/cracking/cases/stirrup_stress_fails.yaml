# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: "Saturated prestressed beam, stress in the stirrups, just beyond the limit"
  ru: "Водонасыщенная преднапряжённая балка, напряжение в хомутах, чуть за пределом"
calculation: cracking.inclined_width
given:
  category: 3
  b: 250 mm
  h: 600 mm
  a: 50 mm
  steel: plain_bar
  d_w: 8 mm
  A_sw: 101 mm^2
  s: 150 mm
  c: 1000 mm
  E_s: 200000 MPa
  E_b: 30000 MPa
  R_bt_ser: 1.6 MPa
  R_s_ser: 235 MPa
  A_sp: 616 mm^2
  P: 300 kN
  saturated: true
  Q: 252.3 kN
  Q_l: 190 kN
  a_lim1: 0.4 mm
  a_lim2: 0.3 mm
expect:
  mu_w: 0.00269333
  phi_n: 0.136364
  Q_b1: 165 kN
  sigma_sw: 235.734 MPa
  a_crc1: 0.194299 mm
  a_crc2: 0.0556412 mm
  a_crc3: 0.0667694 mm
  a_crc: 0.205427 mm
  short_term_ok: true
  long_term_ok: true
  stirrup_stress_ok: false
tolerance: 0.01%
