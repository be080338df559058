# Expected values: (12), (13) and (16) to (18), worked out apart from the rules.
title:
  en: "Prestressed layer just within (17)"
  ru: "Напрягаемый ряд у границы формулы (17)"
calculation: silicate.bar_stress
given:
  grade: M500
  load_duration: long
  h: 60 cm
  h_0i: 54 cm
  x: 46.5 cm
  sigma_0i: 2100 kgf/cm^2
  sigma_Ai: 5200 kgf/cm^2
expect:
  xi_0: 0.7624
  xi_i: 0.861111
  sigma_ai: 836.764 kgf/cm^2
  xi_Ri: 0.478208
  xi_yi: null
tolerance: 0.01%
