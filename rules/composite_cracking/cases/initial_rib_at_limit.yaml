# Worked out by a separate script: the section without its cracked band, and the stress block of 2.1 integrated numerically.
title:
  en: "First-stage moment equal to the cracking moment of the rib alone"
  ru: "Момент первой стадии равен моменту трещинообразования отдельного ребра"
calculation: composite_cracking.initial_cracks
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
  sigma_10: 8600 kgf/cm^2
  h_c_star: 33 cm
  M_1T_star: 12 tf*m
  M_1: 12 tf*m
  M: 0 tf*m
expect:
  M_T: 12 tf*m
  no_cracks: true
tolerance: 0.01%
