# Worked out by a separate script: plane sections with moduli E/gamma, and the stress block of 2.1 integrated numerically.
title:
  en: "Shallow element under a deep topping keeps its elastic core distance"
  ru: "Низкий элемент под толстым монолитным слоем: ядровое расстояние не снижается"
calculation: composite_cracking.normal_cracks
given:
  b_c: 40 cm
  h_c: 16 cm
  b_m: 60 cm
  h_m: 30 cm
  F_n: 5.66 cm^2
  a_n: 5 cm
  E_c: 330000 kgf/cm^2
  E_m: 260000 kgf/cm^2
  E_a: 1900000 kgf/cm^2
  R_c_r: 20 kgf/cm^2
  F_a': 4.52 cm^2
  a': 2.5 cm
  R_c_pr: 225 kgf/cm^2
  sigma_10: 8600 kgf/cm^2
  phi_c: 1.4
  phi_m: 2.1
  epsilon_c_u: 0.00018
  epsilon_m_u: 0.00036
  gamma_c: 2.4
  gamma_m: 3.3
  M_1: 3.2 tf*m
  M: 9 tf*m
  M_dl: 5 tf*m
expect:
  F_1n: 672.588 cm^2
  y_1n: 7.85465 cm
  J_1n: 13932.4 cm^4
  y_k: 23.7995 cm
  J_n: 374923 cm^4
  W_10: 1773.78 cm^3
  W_0: 15753.4 cm^3
  x_0: 19.3075 cm
  W_T: 22160.8 cm^3
  rib_in_compression: false
  sigma_top: 240.375 kgf/cm^2
  r_1: 2.63725 cm
  N_10: 48676 kgf
  sigma_c_q: -2.38055 kgf/cm^2
  sigma_c_u: -1.36222 kgf/cm^2
  M_T: 2.36421 tf*m
  no_cracks: false
tolerance: 0.01%
