# Worked out by a separate script: linear interpolation in the printed tables.
title:
  en: "Creep and shrinkage of dense concrete M180, outdoor growth"
  ru: "Ползучесть и усадка бетона М180 на плотном заполнителе, на открытом воздухе"
calculation: composite_cracking.creep_shrinkage
given:
  aggregate: dense
  grade: 180
  slump: 7.2 cm
  heat_treated: true
  E: 290000 kgf/cm^2
  strength_ratio: 1
  age: 250 day
  open_perimeter: 720 cm
  F: 800 cm^2
  humidity: 55 %
  growth: outdoor
  t: 2000 day
expect:
  C_n: 0.0000136272 cm^2/kgf
  epsilon_n: 0.0003077
  xi_1: 1
  xi_2: 0.561111
  surface: 0.9 1/cm
  xi_3_shrinkage: 1.15
  xi_3_creep: 1.15
  xi_4_shrinkage: 1.225
  xi_4_creep: 1.225
  phi_k: 3.12383
  epsilon_u_k: 0.000433472
  phi: 3.12383
  epsilon_u: 0.000433472
tolerance: 0.01%
