# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: "Long inclined section, least shear in the concrete"
  ru: "Длинное наклонное сечение, наименьшая поперечная сила в бетоне"
calculation: cracking.inclined_width
given:
  category: 3
  b: 250 mm
  h: 600 mm
  a: 50 mm
  steel: ribbed_bar
  d_w: 8 mm
  A_sw: 101 mm^2
  s: 150 mm
  c: 1400 mm
  E_s: 200000 MPa
  E_b: 30000 MPa
  R_bt_ser: 1.81 MPa
  R_s_ser: 390 MPa
  A_sp: 2036 mm^2
  P: 1600 kN
  saturated: false
  Q: 330 kN
  Q_l: 200 kN
  a_lim1: 0.4 mm
  a_lim2: 0.3 mm
expect:
  mu_w: 0.00269333
  phi_n: 0.5
  Q_b1: 223.987 kN
  sigma_sw: 286.262 MPa
  a_crc1: 0.181497 mm
  a_crc2: 0 mm
  a_crc3: 0 mm
  a_crc: 0.181497 mm
  short_term_ok: true
  long_term_ok: true
  stirrup_stress_ok: true
tolerance: 0.01%
