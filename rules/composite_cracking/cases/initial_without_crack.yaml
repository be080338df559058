# Worked out by a separate script: the section without its cracked band, and the stress block of 2.1 integrated numerically.
title:
  en: "No crack and no first-stage load give formula (1) without long-term stresses"
  ru: "Без трещины и нагрузки первой стадии выходит формула (1) без длительных напряжений"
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
  h_c_star: 44 cm
  M_1T_star: 7 tf*m
  M_1: 0 tf*m
  M: 8 tf*m
expect:
  W_10_star: 5207.3 cm^3
  e_10_star: 15.4875 cm
  r_1_star: 7.63713 cm
  W_0_star: 9886.76 cm^3
  x_0_star: 15.409 cm
  W_T_star: 16782.2 cm^3
  M_T_star: 17.4201 tf*m
  M_T: 17.4201 tf*m
  no_cracks: true
tolerance: 0.01%
