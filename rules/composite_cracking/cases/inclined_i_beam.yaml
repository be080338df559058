# Worked out by a separate script: sums over thin strips, and principal stresses as eigenvalues.
title:
  en: Junction of the web and the top flange of an I-shaped element
  ru: Примыкание верхней полки к ребру двутаврового элемента
calculation: composite_cracking.inclined_cracks
given:
  b_c: 15 cm
  h_c: 44 cm
  b_m: 150 cm
  h_m: 6 cm
  F_n: 3.64 cm^2
  a_n: 6 cm
  E_c: 300000 kgf/cm^2
  E_m: 240000 kgf/cm^2
  E_a: 1800000 kgf/cm^2
  R_c_r: 18 kgf/cm^2
  R_c_pr: 225 kgf/cm^2
  aggregate_c: dense
  grade_c: 400
  b_w: 0 cm
  h_w: 0 cm
  aggregate_m: dense
  grade_m: 200
  R_m_r: 11.5 kgf/cm^2
  R_m_pr: 115 kgf/cm^2
  level: flange_junction
  force: reaction
  P: 9.2 tf
  x: 35 cm
  M: 3.22 tf*m
  Q: 9.2 tf
  Q_max: 9.2 tf
  sigma_1_x: 20 kgf/cm^2
  sigma_1_y: 0 kgf/cm^2
  tau_1: 0 kgf/cm^2
  b_f: 30 cm
  h_f: 10 cm
  b_f': 50 cm
  h_f': 6 cm
expect:
  z: 38 cm
  b: 15 cm
  tau_c: 16.215 kgf/cm^2
  sigma_c_gr: -7.582 kgf/cm^2
  web_uncracked: null
verdict: pass
