# Worked out by a separate script: linear interpolation in the printed tables.
title:
  en: "Creep and shrinkage of dense concrete M560, outdoor growth"
  ru: "Ползучесть и усадка бетона М560 на плотном заполнителе, на открытом воздухе"
calculation: composite_cracking.creep_shrinkage
given:
  aggregate: dense
  grade: 560
  slump: 0.5 cm
  heat_treated: false
  E: 290000 kgf/cm^2
  strength_ratio: 1
  age: 36 day
  open_perimeter: 416 cm
  F: 800 cm^2
  humidity: 83 %
  growth: outdoor
  t: 250 day
expect:
  C_n: 0.00000518 cm^2/kgf
  epsilon_n: 0.0003
  xi_1: 1
  xi_2: 0.96
  surface: 0.52 1/cm
  xi_3_shrinkage: 1.09
  xi_3_creep: 1.09
  xi_4_shrinkage: 0.645
  xi_4_creep: 0.805
  phi_k: 1.26538
  epsilon_u_k: 0.000210915
  phi: 0.854987
  epsilon_u: 0.00014251
tolerance: 0.01%
