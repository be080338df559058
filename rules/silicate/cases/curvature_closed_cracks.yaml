title:
  en: "Closed cracks together with initial cracks"
  ru: "Закрытые трещины вместе с начальными"
calculation: silicate.curvature
given:
  grade: M400
  binder: lime_slag
  humidity: 75 %
  b: 12 cm
  h: 70 cm
  b_f': 36 cm
  h_f': 9 cm
  b_f: 24 cm
  h_f: 12 cm
  a: 7 cm
  F_a: 12.3 cm^2
  a': 4 cm
  F_a': 3.1 cm^2
  E_a: 1900000 kgf/cm^2
  bar_surface: ribbed
  M: 17 tf*m
  M_dl: 13 tf*m
  N: 4 tf
  N_dl: 3 tf
  N_0: 28 tf
  e_an: 3 cm
  sigma_p: 420 kgf/cm^2
  sigma_p': 60 kgf/cm^2
  initial_cracks: true
  cracks: closed
# Worked out by a separate script, from the equilibrium of the section.
expect:
  curvature_vp: 0.000315789 1/m
  curvature_k: 0.000229332 1/m
  curvature_d: 0.000612817 1/m
  curvature_1: null
  xi_3: null
  curvature: 0.000726377 1/m
tolerance: 0.01%
