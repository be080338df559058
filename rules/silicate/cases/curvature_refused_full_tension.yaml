title: The whole section in tension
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
refuse: (44) has no root in its range
refused_by: xi_1
