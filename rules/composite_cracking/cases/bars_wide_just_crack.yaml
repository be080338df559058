# Worked out by a separate script: an iterated centroid, plane sections with moduli E/gamma, and the stress block of 2.1.
title:
  en: "Bars just beyond twice their radius, just above the cracking moment"
  ru: "Шаг брусков чуть больше двух радиусов, момент чуть выше момента трещинообразования"
calculation: composite_cracking.embedded_bars
given:
  b: 70 cm
  h: 50 cm
  bar_count: 3
  b_c: 7 cm
  h_c: 9 cm
  l: 23.479 cm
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
  M: 13.304 tf*m
expect:
  F_1n: 69.1343 cm^2
  r_v: 11.7277 cm
  closely_spaced: false
  y_k: 34.641 cm
  W_0: 7323.88 cm^3
  x_0: 12.5134 cm
  W_T: 9149.69 cm^3
  sigma_c_u: 27.7438 kgf/cm^2
  M_T: 13.2906 tf*m
  no_cracks: false
tolerance: 0.01%
