# Worked out by a separate script: linear interpolation in the printed tables.
title:
  en: "Reference values from tests take no reduction for heat curing"
  ru: "Опытные нормативные значения не снижаются за тепловую обработку"
calculation: composite_cracking.creep_shrinkage
given:
  aggregate: dense
  heat_treated: true
  E: 290000 kgf/cm^2
  strength_ratio: 1
  age: 120 day
  open_perimeter: 200 cm
  F: 800 cm^2
  humidity: 60 %
  growth: slow
  t: 150 day
  C_test: 0.0000094 cm^2/kgf
  epsilon_test: 0.00031
expect:
  C_n: 0.0000094 cm^2/kgf
  epsilon_n: 0.00031
  xi_1: 1
  xi_2: 0.7
  surface: 0.25 1/cm
  xi_3_shrinkage: 0.8875
  xi_3_creep: 0.8875
  xi_4_shrinkage: 1.15
  xi_4_creep: 1.15
  phi_k: 1.94756
  epsilon_u_k: 0.000316394
  phi: 1.513
  epsilon_u: 0.000245797
tolerance: 0.01%
