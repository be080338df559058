# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: "Short inclined section in category 2, most shear in the concrete"
  ru: "Короткое наклонное сечение при 2-й категории, наибольшая поперечная сила в бетоне"
calculation: cracking.inclined_width
given:
  category: 2
  b: 250 mm
  h: 600 mm
  a: 50 mm
  steel: ribbed_bar
  d_w: 8 mm
  A_sw: 101 mm^2
  s: 150 mm
  c: 250 mm
  E_s: 200000 MPa
  E_b: 30000 MPa
  R_bt_ser: 1.6 MPa
  R_s_ser: 390 MPa
  A_sp: 760 mm^2
  P: 400 kN
  saturated: false
  Q: 680 kN
  a_lim1: 0.2 mm
expect:
  mu_w: 0.00269333
  phi_n: 0.181818
  Q_b1: 550 kN
  sigma_sw: 351.035 MPa
  a_crc1: 0.222565 mm
  a_crc2: null
  a_crc3: null
  a_crc: 0.222565 mm
  short_term_ok: false
  long_term_ok: null
  stirrup_stress_ok: true
tolerance: 0.01%
