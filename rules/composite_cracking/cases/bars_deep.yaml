# Worked out by a separate script: an iterated centroid, plane sections with moduli E/gamma, and the stress block of 2.1.
title:
  en: "Deep bars, with the neutral axis inside them"
  ru: "Высокие бруски, пересекаемые нейтральной осью"
calculation: composite_cracking.embedded_bars
given:
  b: 70 cm
  h: 24 cm
  bar_count: 3
  b_c: 7 cm
  h_c: 18 cm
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
  M: 2 tf*m
expect:
  F_1n: 132.134 cm^2
  r_v: 16.2134 cm
  closely_spaced: true
  y_k: 14.6355 cm
  W_0: 2535.04 cm^3
  x_0: 9.36454 cm
  W_T: 4320.39 cm^3
  sigma_c_u: 15.7487 kgf/cm^2
  M_T: 2.99751 tf*m
  no_cracks: true
tolerance: 0.01%
