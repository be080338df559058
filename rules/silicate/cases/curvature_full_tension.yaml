title:
  en: "The whole section in tension"
  ru: "Всё сечение растянуто"
calculation: silicate.curvature
given:
  grade: M300
  binder: lime_sand
  humidity: 60 %
  b: 22 cm
  h: 48 cm
  a: 5 cm
  F_a: 8.04 cm^2
  a': 3.5 cm
  F_a': 2.26 cm^2
  E_a: 2000000 kgf/cm^2
  bar_surface: ribbed
  M: 0.5 tf*m
  M_dl: 0.4 tf*m
  N: -20 tf
  N_dl: -15 tf
  cracks: open
# Worked out by a separate script, from the moments about the face.
expect:
  xi_1: 0
  curvature_1: 0.000445442 1/m
  curvature_2: 0.000336182 1/m
  curvature_3: 0.000739188 1/m
  curvature: 0.000848448 1/m
tolerance: 0.01%
