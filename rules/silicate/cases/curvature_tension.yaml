title:
  en: "Tension at an eccentricity under 0.8 of the effective depth"
  ru: "Растяжение с эксцентриситетом менее 0,8h_0"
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
  M: 3 tf*m
  M_dl: 2.4 tf*m
  N: -10 tf
  N_dl: -8 tf
  cracks: open
# Worked out by a separate script, from the equilibrium of the section.
expect:
  curvature_vp: 0 1/m
  psi_1: 0.441404
  xi_1: 0.258179
  curvature_1: 0.00110127 1/m
  curvature_2: 0.000881016 1/m
  psi_3: 0.720702
  xi_3: 0.278493
  curvature_3: 0.00148058 1/m
  curvature_k: null
  curvature: 0.00170084 1/m
tolerance: 0.01%
