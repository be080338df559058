# Worked out by a separate script: numerical section moments, and principal stresses as eigenvalues.
title:
  en: "Negative shear just beyond the limit of (27)"
  ru: "Отрицательная поперечная сила чуть за пределом по (27)"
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
  M: -2 tf*m
  Q: -11 tf
  Q_max: -11.35 tf
  sigma_1_x: 0 kgf/cm^2
  sigma_1_y: 0 kgf/cm^2
  tau_1: -13 kgf/cm^2
expect:
  Q_limit: 11.34 tf
  exempt: false
  sigma_c_x: 4.11407 kgf/cm^2
  tau_c: -13.0662 kgf/cm^2
  sigma_c_gr: -21.6529 kgf/cm^2
  no_cracks: false
tolerance: 0.01%
