# Worked out by a separate script: numerical section moments, and principal stresses as eigenvalues.
title:
  en: "Flange junction near a point load, in high-grade concrete"
  ru: "Примыкание полки у сосредоточенной силы, бетон высокой марки"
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
  R_c_r: 25 kgf/cm^2
  R_c_pr: 450 kgf/cm^2
  aggregate_c: dense
  grade_c: 800
  level: flange_junction
  force: load
  P: 14 tf
  x: 9 cm
  M: 11 tf*m
  Q: 14 tf
  Q_max: 17 tf
  sigma_1_x: 12 kgf/cm^2
  sigma_1_y: 1.7 kgf/cm^2
  tau_1: 3.2 kgf/cm^2
  F_a': 4.52 cm^2
  a': 2.5 cm
expect:
  y_k: 37.2753 cm
  J_n: 574366 cm^4
  tau_m: null
  sigma_m_gr: null
  cast_cracked: false
  b: 18 cm
  Q_limit: 14.175 tf
  exempt: false
  S_n: 11556.6 cm^3
  sigma_c_x: 28.2 kgf/cm^2
  sigma_c_y: 19.0261 kgf/cm^2
  tau_c: 15.6494 kgf/cm^2
  sigma_c_gr: 9.24732 kgf/cm^2
  sigma_c_gs: 51.6788 kgf/cm^2
  m_1: 0
  m_2: 1
  sigma_c_gr_limit: 22.129 kgf/cm^2
  no_cracks: true
tolerance: 0.01%
