# Worked out by a separate script: linear interpolation in the printed tables.
title:
  en: "Creep and shrinkage of porous concrete M180, outdoor growth"
  ru: "Ползучесть и усадка бетона М180 на пористом заполнителе, на открытом воздухе"
calculation: composite_cracking.creep_shrinkage
given:
  aggregate: porous
  grade: 180
  slump: 7.2 cm
  heat_treated: false
  E: 160000 kgf/cm^2
  strength_ratio: 1
  age: 36 day
  open_perimeter: 416 cm
  F: 800 cm^2
  humidity: 83 %
  growth: outdoor
  t: 250 day
expect:
  C_n: 0.000023504 cm^2/kgf
  epsilon_n: 0.000708
  xi_1: 1
  xi_2: 0.96
  surface: 0.52 1/cm
  xi_3_shrinkage: 1.06
  xi_3_creep: 1.09
  xi_4_shrinkage: 0.66
  xi_4_creep: 0.79
  phi_k: 3.10876
  epsilon_u_k: 0.000495317
  phi: 2.76007
  epsilon_u: 0.000439761
tolerance: 0.01%
