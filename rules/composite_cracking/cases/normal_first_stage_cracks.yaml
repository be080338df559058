# Worked out by a separate script: sums over thin strips, and principal stresses as eigenvalues.
title:
  en: Rib that cracks under the erection loads, though (1) holds
  ru: Ребро трескается при возведении, хотя условие (1) выполнено
calculation: composite_cracking.normal_cracks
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
  F_a': 0 cm^2
  a': 3 cm
  sigma_10: 9010 kgf/cm^2
  phi_c: 1.22
  phi_m: 2.35
  epsilon_c_u: 0.0004
  epsilon_m_u: 0.0001
  gamma_c: 2.3
  gamma_m: 3.65
  M_1: 9 tf*m
  M: 0.1 tf*m
  M_dl: 0 tf*m
expect:
  M_T: 9.8391 tf*m
  M_1T: 8.7499 tf*m
  no_cracks: true
  first_stage_uncracked: false
verdict: fail
