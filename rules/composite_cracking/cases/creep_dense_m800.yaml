# Worked out by a separate script: linear interpolation in the printed tables.
title:
  en: "Creep and shrinkage of dense concrete M800, outdoor growth"
  ru: "Ползучесть и усадка бетона М800 на плотном заполнителе, на открытом воздухе"
calculation: composite_cracking.creep_shrinkage
given:
  aggregate: dense
  grade: 800
  slump: 10 cm
  heat_treated: false
  E: 290000 kgf/cm^2
  strength_ratio: 0.95
  age: 3 day
  open_perimeter: 480 cm
  F: 800 cm^2
  growth: outdoor
  t: 10 day
  ignore_humidity: true
expect:
  C_n: 0.000005 cm^2/kgf
  epsilon_n: 0.00043
  xi_1: 1.075
  xi_2: 1
  surface: 0.6 1/cm
  xi_3_shrinkage: 1.15
  xi_3_creep: 1.15
  xi_4_shrinkage: 1
  xi_4_creep: 1
  phi_k: 1.79256
  epsilon_u_k: 0.0004945
  phi: 0.358512
  epsilon_u: 0.0000989
tolerance: 0.01%
