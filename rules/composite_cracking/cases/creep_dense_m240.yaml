# Worked out by a separate script: linear interpolation in the printed tables.
title:
  en: "Creep and shrinkage of dense concrete M240, outdoor growth"
  ru: "Ползучесть и усадка бетона М240 на плотном заполнителе, на открытом воздухе"
calculation: composite_cracking.creep_shrinkage
given:
  aggregate: dense
  grade: 240
  slump: 3.5 cm
  heat_treated: false
  E: 290000 kgf/cm^2
  strength_ratio: 0.75
  age: 20 day
  open_perimeter: 40 cm
  F: 800 cm^2
  humidity: 100 %
  growth: outdoor
  t: 45 day
expect:
  C_n: 0.0000117 cm^2/kgf
  epsilon_n: 0.000338
  xi_1: 1.325
  xi_2: 1
  surface: 0.05 1/cm
  xi_3_shrinkage: 0.4
  xi_3_creep: 0.65
  xi_4_shrinkage: 0
  xi_4_creep: 0.55
  phi_k: 1.60722
  epsilon_u_k: 0
  phi: 0.562528
  epsilon_u: 0
tolerance: 0.01%
