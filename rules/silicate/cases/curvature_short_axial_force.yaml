title:
  en: "Only the axial force is short-term"
  ru: "Кратковременна только продольная сила"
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
  M: 7 tf*m
  M_dl: 7 tf*m
  N: 6 tf
  N_dl: 2 tf
  cracks: open
# Worked out by a separate script, from the equilibrium of the section.
expect:
  curvature_vp: 0 1/m
  psi_1: 0.663356
  xi_1: 0.460171
  curvature_1: 0.00287551 1/m
  curvature_2: 0.00321163 1/m
  psi_3: 0.831678
  xi_3: 0.505317
  curvature_3: 0.00443904 1/m
  curvature_k: null
  curvature: 0.00410292 1/m
tolerance: 0.01%
