# Worked out by a separate script: linear interpolation in the printed tables.
title:
  en: "Creep and shrinkage of dense concrete M340, outdoor growth"
  ru: "Ползучесть и усадка бетона М340 на плотном заполнителе, на открытом воздухе"
calculation: composite_cracking.creep_shrinkage
given:
  aggregate: dense
  grade: 340
  slump: 0.6 cm
  heat_treated: true
  E: 290000 kgf/cm^2
  strength_ratio: 0.86
  age: 7 day
  open_perimeter: 112 cm
  F: 800 cm^2
  humidity: 66 %
  growth: outdoor
  t: 72 day
expect:
  C_n: 0.0000066062 cm^2/kgf
  epsilon_n: 0.0002601
  xi_1: 1.19
  xi_2: 1
  surface: 0.14 1/cm
  xi_3_shrinkage: 0.79
  xi_3_creep: 0.79
  xi_4_shrinkage: 1.06
  xi_4_creep: 1.06
  phi_k: 1.9091
  epsilon_u_k: 0.000217808
  phi: 0.840006
  epsilon_u: 0.0000958354
tolerance: 0.01%
