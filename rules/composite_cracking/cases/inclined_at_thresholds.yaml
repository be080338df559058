# Worked out apart from the rules: 0.25 * 280 = 70 and 0.25 * 170 = 42.5, so both limits are the tensile resistances.
title:
  en: "Every stress pinned exactly on its threshold"
  ru: "Все напряжения заданы точно на границах"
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
  grade_c: 600
  level: precast_centroid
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
  h_w: 34 cm
  aggregate_m: dense
  grade_m: 600
  R_m_r: 15 kgf/cm^2
  R_m_pr: 170 kgf/cm^2
  sigma_c_gs: 70 kgf/cm^2
  sigma_c_gr: -20 kgf/cm^2
  sigma_m_gs: 42.5 kgf/cm^2
  sigma_m_gr: -15 kgf/cm^2
expect:
  sigma_m_gr_limit: 15 kgf/cm^2
  cast_cracked: false
  sigma_c_gr_limit: 20 kgf/cm^2
  no_cracks: true
tolerance: 0.01%
