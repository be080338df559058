# Expected values: appendix 2, worked out apart from the rules.
title:
  en: "Fibre whose position factor is zero"
  ru: "Волокно с нулевым коэффициентом положения"
calculation: silicate.creep_loss
given:
  grade: M400
  binder: lime_sand
  humidity: 75 %
  E_a: 1900000 kgf/cm^2
  F_n: 9.8 cm^2
  F_n': 2.3 cm^2
  F: 1000 cm^2
  I_p: 250000 cm^4
  e_0n: 10 cm
  y: -25 cm
  sigma_bn: 110 kgf/cm^2
expect:
  sigma_pp: 0 kgf/cm^2
tolerance: 0.01%
