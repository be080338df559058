# Worked out by a separate script: an iterated centroid, plane sections with moduli E/gamma, and the stress block of 2.1.
title:
  en: "One bar, with the shrinkage of the beam from appendix 1"
  ru: "Один брусок, усадка балки по приложению 1"
calculation: composite_cracking.embedded_bars
given:
  b: 18 cm
  h: 30 cm
  bar_count: 1
  b_c: 7 cm
  h_c: 9 cm
  l: 0 cm
  F_n: 1.13 cm^2
  sigma_10: 7800 kgf/cm^2
  E_c: 350000 kgf/cm^2
  E_m: 265000 kgf/cm^2
  E_a: 1900000 kgf/cm^2
  R_c_r: 21 kgf/cm^2
  epsilon_c_u: 0.00012
  gamma_c: 1.8
  gamma_m: 3.1
  M: 1 tf*m
  cast.aggregate: dense
  cast.grade: 200
  cast.slump: 5 cm
  cast.heat_treated: false
  cast.strength_ratio: 1
  cast.age: 90 day
  cast.open_perimeter: 89 cm
  cast.humidity: 70 %
  cast.growth: outdoor
  cast.t: 1095 day
expect:
  epsilon_m_u: 0.000292804
  F_1n: 69.1343 cm^2
  r_v: 11.7277 cm
  closely_spaced: true
  y_k: 16.5816 cm
  W_0: 1415.54 cm^3
  x_0: 10.2486 cm
  W_T: 1600.49 cm^3
  sigma_c_u: 13.5229 kgf/cm^2
  M_T: 2.33221 tf*m
  no_cracks: true
tolerance: 0.01%
