# Worked out by a separate script: plane sections with moduli E/gamma, and the stress block of 2.1 integrated numerically.
title:
  en: "Only the topping takes its creep and shrinkage from appendix 1"
  ru: "Ползучесть и усадка по приложению 1 только для монолитной полки"
calculation: composite_cracking.normal_cracks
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
  F_a': 4.52 cm^2
  a': 2.5 cm
  R_c_pr: 280 kgf/cm^2
  sigma_10: 8600 kgf/cm^2
  phi_c: 1.4
  epsilon_c_u: 0.00018
  gamma_c: 2.4
  gamma_m: 3.3
  M_1: 4.5 tf*m
  M: 12 tf*m
  M_dl: 8 tf*m
  cast.aggregate: dense
  cast.grade: 200
  cast.slump: 5 cm
  cast.heat_treated: false
  cast.strength_ratio: 1
  cast.age: 90 day
  cast.open_perimeter: 124 cm
  cast.humidity: 70 %
  cast.growth: fast
  cast.t: 45 day
  cast.t_u: 45 day
expect:
  epsilon_m_u: 0.000236941
  phi_m: 1.84814
  sigma_c_q: -1.65464 kgf/cm^2
  sigma_c_u: -2.67524 kgf/cm^2
  M_T: 25.0929 tf*m
  no_cracks: true
tolerance: 0.01%
