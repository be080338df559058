# Worked out apart from the rules: l = 2 * 10 cm, and M equals the pinned M_T.
title:
  en: "Spacing and moment exactly at pinned limits"
  ru: "Шаг и момент точно равны заданным пределам"
calculation: composite_cracking.embedded_bars
given:
  b: 70 cm
  h: 50 cm
  bar_count: 3
  b_c: 7 cm
  h_c: 9 cm
  l: 20 cm
  F_n: 1.13 cm^2
  sigma_10: 7800 kgf/cm^2
  E_c: 350000 kgf/cm^2
  E_m: 265000 kgf/cm^2
  E_a: 1900000 kgf/cm^2
  R_c_r: 21 kgf/cm^2
  epsilon_c_u: 0.00012
  epsilon_m_u: 0.00034
  gamma_c: 1.8
  gamma_m: 3.1
  M: 9 tf*m
  r_v: 10 cm
  M_T: 9 tf*m
expect:
  closely_spaced: true
  no_cracks: true
tolerance: 0.01%
