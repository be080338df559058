# Worked out by a separate script: numerical section moments, and principal stresses as eigenvalues.
title:
  en: "Shallow element under a deep topping, close to the support"
  ru: "Низкий элемент под толстым монолитным слоем у опоры"
calculation: composite_cracking.inclined_cracks
given:
  b_c: 40 cm
  h_c: 16 cm
  b_m: 60 cm
  h_m: 30 cm
  F_n: 5.66 cm^2
  a_n: 5 cm
  E_c: 330000 kgf/cm^2
  E_m: 260000 kgf/cm^2
  E_a: 1900000 kgf/cm^2
  R_c_r: 20 kgf/cm^2
  R_c_pr: 280 kgf/cm^2
  aggregate_c: dense
  grade_c: 500
  level: precast_centroid
  force: reaction
  P: 14 tf
  x: 9 cm
  M: 3.1 tf*m
  Q: 24 tf
  Q_max: 26 tf
  sigma_1_x: 46 kgf/cm^2
  sigma_1_y: 1.7 kgf/cm^2
  tau_1: 3.2 kgf/cm^2
  b_w: 14 cm
  h_w: 5 cm
expect:
  y_k: 23.2959 cm
  J_n: 370244 cm^4
  tau_m: null
  sigma_m_gr: null
  cast_cracked: false
  b: 40 cm
  Q_limit: 19.68 tf
  exempt: false
  S_n: 6681.55 cm^3
  sigma_c_x: -12.9287 kgf/cm^2
  sigma_c_y: 8.00612 kgf/cm^2
  tau_c: 10.8278 kgf/cm^2
  sigma_c_gr: 3.13322 kgf/cm^2
  sigma_c_gs: 39.6442 kgf/cm^2
  m_1: 0.37
  m_2: 1.6
  sigma_c_gr_limit: 20 kgf/cm^2
  no_cracks: true
tolerance: 0.01%
