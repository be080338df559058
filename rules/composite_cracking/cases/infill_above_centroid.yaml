# Worked out by a separate script: numerical section moments, and principal stresses as eigenvalues.
title:
  en: "Shallow infill widens the flange junction, and 3.4 does not apply"
  ru: "Неглубокое заполнение уширяет примыкание полки, п. 3.4 не применяется"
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
  level: flange_junction
  force: reaction
  P: 14 tf
  x: 22 cm
  M: 3.1 tf*m
  Q: 14 tf
  Q_max: 17 tf
  sigma_1_x: 46 kgf/cm^2
  sigma_1_y: 1.7 kgf/cm^2
  tau_1: 3.2 kgf/cm^2
  b_w: 14 cm
  h_w: 9 cm
expect:
  y_k: 37.5827 cm
  J_n: 575638 cm^4
  tau_m: null
  sigma_m_gr: null
  cast_cracked: false
  b: 29.0303 cm
  Q_limit: 18.2891 tf
  exempt: true
  S_n: 10869.8 cm^3
  sigma_c_x: 7.76418 kgf/cm^2
  sigma_c_y: 0.608163 kgf/cm^2
  tau_c: 9.10646 kgf/cm^2
  sigma_c_gr: -0.483633 kgf/cm^2
  sigma_c_gs: 56.556 kgf/cm^2
  m_1: 0.37
  m_2: 1.6
  sigma_c_gr_limit: 20 kgf/cm^2
  no_cracks: true
tolerance: 0.01%
