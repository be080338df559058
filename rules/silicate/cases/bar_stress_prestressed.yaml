# Expected values: (12), (13) and (16) to (18), worked out apart from the rules.
title:
  en: "Prestressed layer just within (16)"
  ru: "Напрягаемый ряд у границы формулы (16)"
calculation: silicate.bar_stress
given:
  grade: M500
  load_duration: long
  h: 60 cm
  h_0i: 54 cm
  x: 45 cm
  sigma_0i: 2100 kgf/cm^2
  sigma_Ai: 5200 kgf/cm^2
  sigma_Ayi: 1900 kgf/cm^2
  b: 30 cm
  F_a: 6.28 cm^2
expect:
  xi_0: 0.7624
  xi_i: 0.833333
  sigma_ai: 1355.2 kgf/cm^2
  xi_Ri: 0.478208
  xi_yi: 0.626385
warns: [sigma_ai]
tolerance: 0.01%
