# Worked out by a separate script: the section without its cracked band, and the stress block of 2.1 integrated numerically.
title:
  en: "Shallow initial crack under a thin topping with steel"
  ru: "Неглубокая начальная трещина под тонкой армированной полкой"
calculation: composite_cracking.initial_cracks
given:
  b_c: 18 cm
  h_c: 52 cm
  b_m: 45 cm
  h_m: 7 cm
  F_n: 5.66 cm^2
  a_n: 6.5 cm
  E_c: 330000 kgf/cm^2
  E_m: 260000 kgf/cm^2
  E_a: 1900000 kgf/cm^2
  R_c_r: 20 kgf/cm^2
  sigma_10: 8600 kgf/cm^2
  h_c_star: 47 cm
  M_1T_star: 12 tf*m
  M_1: 4.5 tf*m
  M: 9 tf*m
  F_a': 3.14 cm^2
  a': 3 cm
expect:
  W_10_star: 7206.25 cm^3
  e_10_star: 16.3694 cm
  r_1_star: 8.20209 cm
  W_0_star: 12598.8 cm^3
  x_0_star: 28.5337 cm
  W_T_star: 22413.1 cm^3
  M_T_star: 25.3933 tf*m
  M_T: 17.2318 tf*m
  no_cracks: true
tolerance: 0.01%
