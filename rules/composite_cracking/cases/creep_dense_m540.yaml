# Worked out by a separate script: linear interpolation in the printed tables.
title:
  en: "Creep and shrinkage of dense concrete M540, fast growth"
  ru: "Ползучесть и усадка бетона М540 на плотном заполнителе, быстрое нарастание"
calculation: composite_cracking.creep_shrinkage
given:
  aggregate: dense
  grade: 540
  slump: 8 cm
  heat_treated: false
  E: 290000 kgf/cm^2
  strength_ratio: 1
  age: 14 day
  open_perimeter: 64 cm
  F: 800 cm^2
  humidity: 40 %
  growth: fast
  t: 5 day
expect:
  C_n: 0.00000672 cm^2/kgf
  epsilon_n: 0.00042
  xi_1: 1
  xi_2: 1
  surface: 0.08 1/cm
  xi_3_shrinkage: 0.616667
  xi_3_creep: 0.716667
  xi_4_shrinkage: 1.4
  xi_4_creep: 1.4
  phi_k: 1.9553
  epsilon_u_k: 0.0003626
  phi: 0.354435
  epsilon_u: 0.0000657282
tolerance: 0.01%
