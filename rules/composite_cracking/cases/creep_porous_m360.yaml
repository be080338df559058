# Worked out by a separate script: linear interpolation in the printed tables.
title:
  en: "Creep and shrinkage of porous concrete M360, outdoor growth"
  ru: "Ползучесть и усадка бетона М360 на пористом заполнителе, на открытом воздухе"
calculation: composite_cracking.creep_shrinkage
given:
  aggregate: porous
  grade: 360
  slump: 7.9 cm
  heat_treated: false
  E: 160000 kgf/cm^2
  strength_ratio: 1.1
  age: 72 day
  open_perimeter: 704 cm
  F: 800 cm^2
  humidity: 96 %
  growth: outdoor
  t: 700 day
expect:
  C_n: 0.0000119933 cm^2/kgf
  epsilon_n: 0.000796
  xi_1: 1
  xi_2: 0.76
  surface: 0.88 1/cm
  xi_3_shrinkage: 1.28
  xi_3_creep: 1.43
  xi_4_shrinkage: 0.18
  xi_4_creep: 0.53
  phi_k: 1.10531
  epsilon_u_k: 0.000183398
  phi: 1.07541
  epsilon_u: 0.000178437
tolerance: 0.01%
