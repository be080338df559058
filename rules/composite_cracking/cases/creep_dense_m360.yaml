# Worked out by a separate script: linear interpolation in the printed tables.
title:
  en: "Creep and shrinkage of dense concrete M360, slow growth"
  ru: "Ползучесть и усадка бетона М360 на плотном заполнителе, медленное нарастание"
calculation: composite_cracking.creep_shrinkage
given:
  aggregate: dense
  grade: 360
  slump: 7.9 cm
  heat_treated: false
  E: 290000 kgf/cm^2
  strength_ratio: 1
  age: 500 day
  open_perimeter: 240 cm
  F: 800 cm^2
  humidity: 75 %
  growth: slow
  t: 80 day
expect:
  C_n: 0.00000916733 cm^2/kgf
  epsilon_n: 0.000419
  xi_1: 1
  xi_2: 0.5
  surface: 0.3 1/cm
  xi_3_shrinkage: 0.925
  xi_3_creep: 0.925
  xi_4_shrinkage: 0.875
  xi_4_creep: 0.925
  phi_k: 1.13735
  epsilon_u_k: 0.000339128
  phi: 0.626306
  epsilon_u: 0.000186748
tolerance: 0.01%
