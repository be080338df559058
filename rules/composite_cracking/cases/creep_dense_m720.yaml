# Worked out by a separate script: linear interpolation in the printed tables.
title:
  en: "Creep and shrinkage of dense concrete M720, outdoor growth"
  ru: "Ползучесть и усадка бетона М720 на плотном заполнителе, на открытом воздухе"
calculation: composite_cracking.creep_shrinkage
given:
  aggregate: dense
  grade: 720
  slump: 0.3 cm
  heat_treated: false
  E: 290000 kgf/cm^2
  strength_ratio: 1.1
  age: 72 day
  open_perimeter: 24 cm
  F: 800 cm^2
  humidity: 96 %
  growth: outdoor
  t: 700 day
expect:
  C_n: 0.000004164 cm^2/kgf
  epsilon_n: 0.000288
  xi_1: 1
  xi_2: 0.81
  surface: 0.03 1/cm
  xi_3_shrinkage: 0.4
  xi_3_creep: 0.65
  xi_4_shrinkage: 0.16
  xi_4_creep: 0.61
  phi_k: 0.387826
  epsilon_u_k: 0.000018432
  phi: 0.345856
  epsilon_u: 0.0000164373
tolerance: 0.01%
