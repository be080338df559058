# Worked out by a separate script: numerical section moments, and principal stresses as eigenvalues.
title:
  en: "Principal tension just below the tensile resistance"
  ru: "Главное растяжение чуть ниже сопротивления бетона"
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
  Q: 30.686 tf
  Q_max: 33.686 tf
  sigma_1_x: 46 kgf/cm^2
  sigma_1_y: 1.7 kgf/cm^2
  tau_1: 3.2 kgf/cm^2
expect:
  y_k: 36.9577 cm
  J_n: 564589 cm^4
  tau_m: null
  sigma_m_gr: null
  cast_cracked: false
  b: 18 cm
  Q_limit: 11.34 tf
  exempt: false
  S_n: 12071.5 cm^3
  sigma_c_x: -6.37681 kgf/cm^2
  sigma_c_y: 4.7159 kgf/cm^2
  tau_c: 36.4499 kgf/cm^2
  sigma_c_gr: -19.9664 kgf/cm^2
  sigma_c_gs: 66.0055 kgf/cm^2
  m_1: 0.37
  m_2: 1.6
  sigma_c_gr_limit: 20 kgf/cm^2
  no_cracks: true
tolerance: 0.01%
