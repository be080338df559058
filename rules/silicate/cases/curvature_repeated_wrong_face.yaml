title:
  en: "Repeated moment that stretches the other face"
  ru: "Повторный момент растягивает другую грань"
calculation: silicate.curvature
given:
  grade: M300
  binder: lime_sand
  humidity: 60 %
  b: 20 cm
  h: 45 cm
  b_f': 20 cm
  h_f': 0 cm
  b_f: 20 cm
  h_f: 0 cm
  a: 4 cm
  a': 3 cm
  F_a: 7.63 cm^2
  F_a': 1.57 cm^2
  E_a: 2000000 kgf/cm^2
  bar_surface: ribbed
  repeated_load: true
  M: -3 tf*m
  N: 0 tf
  M_dl: -2 tf*m
  N_dl: 0 tf
  N_0: 0 tf
  e_an: 0 cm
  initial_cracks: false
  cracks: open
  sigma_p: 0 kgf/cm^2
  sigma_p': 0 kgf/cm^2
# Worked out by a separate script, from (29), (32), (43) and (47).
expect:
  psi_1: 1
  curvature_1: -0.00268033 1/m
warns: [psi_1]
verdict: incomplete
tolerance: 0.01%
