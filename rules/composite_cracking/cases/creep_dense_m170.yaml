# Worked out by a separate script: linear interpolation in the printed tables.
title:
  en: "Creep and shrinkage of dense concrete M170, outdoor growth"
  ru: "Ползучесть и усадка бетона М170 на плотном заполнителе, на открытом воздухе"
calculation: composite_cracking.creep_shrinkage
given:
  aggregate: dense
  grade: 170
  slump: 0.4 cm
  heat_treated: false
  E: 290000 kgf/cm^2
  strength_ratio: 0.64
  age: 60 day
  open_perimeter: 46.4 cm
  F: 800 cm^2
  humidity: 44 %
  growth: outdoor
  t: 18 day
expect:
  C_n: 0.000013504 cm^2/kgf
  epsilon_n: 0.000254
  xi_1: 1.46
  xi_2: 1
  surface: 0.058 1/cm
  xi_3_shrinkage: 0.46
  xi_3_creep: 0.67
  xi_4_shrinkage: 1.36
  xi_4_creep: 1.36
  phi_k: 5.20987
  epsilon_u_k: 0.000158902
  phi: 1.25037
  epsilon_u: 0.0000381366
tolerance: 0.01%
