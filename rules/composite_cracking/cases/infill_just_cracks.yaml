# Worked out by a separate script: numerical section moments, and principal stresses as eigenvalues.
title:
  en: "Infill just cracked, so that only the precast width counts"
  ru: "Заполнение едва треснуло, учитывается только сборное ребро"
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
  R_c_pr: 390 kgf/cm^2
  aggregate_c: dense
  grade_c: 700
  level: composite_centroid
  force: load
  P: 14 tf
  x: 22 cm
  M: 3.1 tf*m
  Q: 26.333 tf
  Q_max: 29.333 tf
  sigma_1_x: 55 kgf/cm^2
  sigma_1_y: 1.7 kgf/cm^2
  tau_1: 3.2 kgf/cm^2
  b_w: 14 cm
  h_w: 34 cm
  aggregate_m: porous
  grade_m: 400
  R_m_r: 18 kgf/cm^2
  R_m_pr: 225 kgf/cm^2
expect:
  y_k: 36.5813 cm
  J_n: 601878 cm^4
  sigma_m_y: 2.55339 kgf/cm^2
  tau_m: 17.7258 kgf/cm^2
  sigma_m_gr: -16.495 kgf/cm^2
  sigma_m_gs: 19.0484 kgf/cm^2
  m_1_m: 0
  m_2_m: 1
  sigma_m_gr_limit: 16.4761 kgf/cm^2
  cast_cracked: true
  b: 18 cm
  Q_limit: 11.34 tf
  exempt: false
  S_n: 14928.2 cm^3
  sigma_c_x: 0 kgf/cm^2
  sigma_c_y: 5.22681 kgf/cm^2
  tau_c: 36.2849 kgf/cm^2
  sigma_c_gr: -15.2623 kgf/cm^2
  sigma_c_gs: 77.1891 kgf/cm^2
  m_1: 0.12
  m_2: 1.14
  sigma_c_gr_limit: 18.2874 kgf/cm^2
  no_cracks: true
tolerance: 0.01%
