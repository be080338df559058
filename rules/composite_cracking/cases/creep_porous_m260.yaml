# Worked out by a separate script: linear interpolation in the printed tables.
title:
  en: "Creep and shrinkage of porous concrete M260, fast growth"
  ru: "Ползучесть и усадка бетона М260 на пористом заполнителе, быстрое нарастание"
calculation: composite_cracking.creep_shrinkage
given:
  aggregate: porous
  grade: 260
  slump: 3.5 cm
  heat_treated: true
  E: 160000 kgf/cm^2
  strength_ratio: 1
  age: 250 day
  open_perimeter: 1040 cm
  F: 800 cm^2
  humidity: 55 %
  growth: fast
  t: 30 day
expect:
  C_n: 0.000012088 cm^2/kgf
  epsilon_n: 0.0005088
  xi_1: 1
  xi_2: 0.561111
  surface: 1.3 1/cm
  xi_3_shrinkage: 1.4
  xi_3_creep: 1.55
  xi_4_shrinkage: 1.225
  xi_4_creep: 1.225
  phi_k: 2.06059
  epsilon_u_k: 0.000872592
  phi: 1.43995
  epsilon_u: 0.000609772
tolerance: 0.01%
