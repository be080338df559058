title:
  en: "Cracked prestressed I-beam with initial cracks"
  ru: "Преднапряжённая двутавровая балка с раскрытыми и начальными трещинами"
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
  M: 29 tf*m
  M_dl: 24 tf*m
  N: 4 tf
  N_dl: 3 tf
  N_0: 28 tf
  e_an: 3 cm
  sigma_p: 420 kgf/cm^2
  sigma_p': 60 kgf/cm^2
  initial_cracks: true
  cracks: open
# Worked out by a separate script, from the equilibrium of the section.
expect:
  curvature_vp: 0.000315789 1/m
  psi_1: 0.73329
  xi_1: 0.468739
  curvature_1: 0.00216588 1/m
  curvature_2: 0.00142863 1/m
  psi_3: 0.866645
  xi_3: 0.593032
  curvature_3: 0.00230117 1/m
  curvature_k: null
  curvature: 0.00313102 1/m
tolerance: 0.01%
