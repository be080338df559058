# Expected values: (12), (13) and (16) to (18), worked out apart from the rules.
title:
  en: "Layer near the compressed face under brief loads"
  ru: "Ряд у сжатой грани при непродолжительных нагрузках"
calculation: silicate.bar_stress
given:
  grade: M500
  load_duration: short
  h: 60 cm
  h_0i: 6 cm
  x: 52 cm
  sigma_Ai: 5200 kgf/cm^2
expect:
  xi_0: 0.703
  xi_i: 8.66667
  sigma_ai: -5106.77 kgf/cm^2
  xi_Ri: 0.403361
  xi_yi: null
tolerance: 0.01%
