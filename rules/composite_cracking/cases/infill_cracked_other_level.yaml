# Worked out by a separate script: numerical section moments, and principal stresses as eigenvalues.
title:
  en: "Infill cracked at the centroid narrows the web at the precast centroid too"
  ru: "Трещины в заполнении сужают ребро и у центра тяжести сборного элемента"
calculation: composite_cracking.inclined_cracks
given:
  b_c: 18 cm
  h_c: 52 cm
  b_m: 110 cm
  h_m: 7 cm
  F_n: 5.66 cm^2
  a_n: 6.5 cm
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
  x: 22 cm
  M: 3.1 tf*m
  Q: 24 tf
  Q_max: 27 tf
  sigma_1_x: 46 kgf/cm^2
  sigma_1_y: 1.7 kgf/cm^2
  tau_1: 3.2 kgf/cm^2
  b_w: 14 cm
  h_w: 34 cm
  aggregate_m: porous
  grade_m: 250
  R_m_r: 12 kgf/cm^2
  R_m_pr: 40 kgf/cm^2
expect:
  y_k: 36.5813 cm
  J_n: 601878 cm^4
  sigma_m_y: 1.53459 kgf/cm^2
  tau_m: 16.1554 kgf/cm^2
  sigma_m_gr: -15.4063 kgf/cm^2
  sigma_m_gs: 16.9409 kgf/cm^2
  m_1_m: 0.37
  m_2_m: 1.6
  sigma_m_gr_limit: 11.0684 kgf/cm^2
  cast_cracked: true
  b: 18 cm
  Q_limit: 11.34 tf
  exempt: false
  S_n: 13095.2 cm^3
  sigma_c_x: -5.78784 kgf/cm^2
  sigma_c_y: 4.7159 kgf/cm^2
  tau_c: 29.0097 kgf/cm^2
  sigma_c_gr: -13.0592 kgf/cm^2
  sigma_c_gs: 59.6873 kgf/cm^2
  m_1: 0.37
  m_2: 1.6
  sigma_c_gr_limit: 20 kgf/cm^2
  no_cracks: true
tolerance: 0.01%
