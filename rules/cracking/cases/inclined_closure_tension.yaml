# Expected values: a separate Python calculation of the formulas, unrounded.
title:
  en: Closure of inclined cracks in a stretched beam
  ru: Закрытие наклонных трещин в растянутой балке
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
  Q_l: 100 kN
  sigma_y: -1.8 MPa
  action: eccentric_tension
  N: 400 kN
  N_l: 300 kN
expect:
  sigma_x: -1.80424 MPa
  sigma_mt: 0.0284497 MPa
verdict: fail
tolerance: 0.01%
