title:
  en: "No short-term load"
  ru: "Кратковременной нагрузки нет"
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
  M: 26 tf*m
  M_dl: 26 tf*m
  N: 3 tf
  N_dl: 3 tf
  N_0: 28 tf
  e_an: 3 cm
  sigma_p: 420 kgf/cm^2
  sigma_p': 60 kgf/cm^2
  cracks: open
# Worked out by a separate script, from the equilibrium of the section.
expect:
  curvature_vp: 0.000315789 1/m
  psi_1: 0.682201
  xi_1: 0.503981
  curvature_1: 0.00174324 1/m
  curvature_2: 0.00174324 1/m
  psi_3: 0.841101
  xi_3: 0.574371
  curvature_3: 0.00259508 1/m
  curvature_k: null
  curvature: 0.00227929 1/m
tolerance: 0.01%
