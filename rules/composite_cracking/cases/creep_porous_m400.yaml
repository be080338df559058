# Worked out by a separate script: linear interpolation in the printed tables.
title:
  en: "Creep and shrinkage of porous concrete M400, outdoor growth"
  ru: "Ползучесть и усадка бетона М400 на пористом заполнителе, на открытом воздухе"
calculation: composite_cracking.creep_shrinkage
given:
  aggregate: porous
  grade: 400
  slump: 1.5 cm
  heat_treated: false
  E: 160000 kgf/cm^2
  strength_ratio: 1.2
  age: 20 day
  open_perimeter: 40 cm
  F: 800 cm^2
  humidity: 75 %
  growth: outdoor
  t: 1500 day
expect:
  C_n: 0.0000086 cm^2/kgf
  epsilon_n: 0.0006
  xi_1: 1
  xi_2: 1
  surface: 0.05 1/cm
  xi_3_shrinkage: 0.4
  xi_3_creep: 0.6
  xi_4_shrinkage: 0.875
  xi_4_creep: 0.925
  phi_k: 0.76368
  epsilon_u_k: 0.00021
  phi: 0.76368
  epsilon_u: 0.00021
tolerance: 0.01%
