# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: "Closure of inclined cracks in the transfer zone, just beyond the limit"
  ru: "Закрытие наклонных трещин в зоне передачи напряжений, чуть за пределом"
calculation: cracking.inclined_closure
given:
  b: 80 mm
  h: 890 mm
  b_f: 270 mm
  h_f: 180 mm
  b_f': 280 mm
  h_f': 150 mm
  A_sp: 1018 mm^2
  A_s: 157 mm^2
  a: 90 mm
  A_s': 314 mm^2
  a': 40 mm
  E_s: 190000 MPa
  E_b: 32500 MPa
  P: 560 kN
  Q_l: 107.9 kN
  sigma_y: -1.8 MPa
  end_zone: true
  l_x: 450 mm
  l_p: 500 mm
expect:
  P_x: 504 kN
  S_red: 21059.3 cm^3
  sigma_x: -3.49745 MPa
  tau_xy: 1.97518 MPa
  sigma_mt: -0.498915 MPa
  sigma_mc: 4.79854 MPa
  cracks_close: false
tolerance: 0.01%
