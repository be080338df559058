# Worked out by a separate script: plane sections with moduli E/gamma, and the stress block of 2.1 integrated numerically.
title:
  en: "Double-tee slab, with creep and shrinkage from appendix 1 in the same run"
  ru: "Плита «ТТ» с расчётом ползучести и усадки по приложению 1"
calculation: composite_cracking.normal_cracks
source: composite_cracking:ex1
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
  R_c_pr: 225 kgf/cm^2
  sigma_10: 9010 kgf/cm^2
  gamma_c: 2.3
  gamma_m: 3.65
  M_1: 2.8524 tf*m
  M: 9.3351 tf*m
  M_dl: 9.3351 tf*m
  precast.aggregate: dense
  precast.grade: 400
  precast.slump: 5 cm
  precast.heat_treated: true
  precast.strength_ratio: 1
  precast.age: 90 day
  precast.open_perimeter: 103 cm
  precast.humidity: 70 %
  precast.growth: outdoor
  precast.t: 1095 day
  cast.aggregate: dense
  cast.grade: 200
  cast.slump: 5 cm
  cast.heat_treated: false
  cast.strength_ratio: 1
  cast.age: 90 day
  cast.open_perimeter: 285 cm
  cast.humidity: 70 %
  cast.growth: outdoor
  cast.t: 1095 day
expect:
  epsilon_c_u: 0.000274061
  phi_c: 1.23327
  epsilon_m_u: 0.000328125
  phi_m: 2.3625
  F_1n: 681.84 cm^2
  y_1n: 21.4875 cm
  J_1n: 111892 cm^4
  y_k: 34.591 cm
  J_n: 341993 cm^4
  W_10: 5207.3 cm^3
  W_0: 9886.76 cm^3
  x_0: 15.409 cm
  W_T: 16782.2 cm^3
  rib_in_compression: true
  sigma_top: 99.4506 kgf/cm^2
  r_1: 7.63713 cm
  N_10: 32796.4 kgf
  sigma_c_q: -6.47856 kgf/cm^2
  sigma_c_u: -2.65697 kgf/cm^2
  M_T: 13.9537 tf*m
  no_cracks: true
warns: [epsilon_c_u]
verdict: pass
tolerance: 0.01%
