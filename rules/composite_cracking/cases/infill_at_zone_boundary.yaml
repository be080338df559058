# Worked out apart from the rules: y = 59 - 35.4 = 0.4 * 59 cm, in (25) and (32).
title:
  en: "Level exactly at 0.4 of the depth from the load"
  ru: "Уровень точно в 0,4 высоты от силы"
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
  Q: 14 tf
  Q_max: 17 tf
  sigma_1_x: 55 kgf/cm^2
  sigma_1_y: 1.7 kgf/cm^2
  tau_1: 3.2 kgf/cm^2
  b_w: 14 cm
  h_w: 34 cm
  aggregate_m: porous
  grade_m: 400
  R_m_r: 18 kgf/cm^2
  R_m_pr: 225 kgf/cm^2
  y_k: 35.4 cm
expect:
  sigma_c_y: 3.07557 kgf/cm^2
  sigma_m_y: 2.42318 kgf/cm^2
tolerance: 0.01%
