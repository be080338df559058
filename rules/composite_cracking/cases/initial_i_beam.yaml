# Worked out by a separate script: sums over thin strips, and principal stresses as eigenvalues.
title:
  en: I-shaped element cracked into its top flange
  ru: Двутавровый элемент с трещиной в верхней полке
calculation: composite_cracking.initial_cracks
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
  sigma_10: 9010 kgf/cm^2
  h_c_star: 40 cm
  M_1T_star: 7 tf*m
  M_1: 2 tf*m
  M: 8 tf*m
  b_f: 30 cm
  h_f: 10 cm
  b_f': 50 cm
  h_f': 6 cm
expect:
  W_10_star: 7700 cm^3
  W_0_star: 14503 cm^3
  W_T_star: 22502 cm^3
