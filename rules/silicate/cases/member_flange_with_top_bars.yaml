# The expected values come from a separate calculation.
title:
  en: T-beam with top bars
  ru: Тавровая балка с верхней арматурой
calculation: silicate.member
given:
  grade: M300
  binder: lime_sand
  humidity: 60 %
  b: 200 mm
  h: 400 mm
  bars: 3Ø18 A-III
  cover: 25 mm
  R_a: 3600 kgf/cm^2
  l: 4.8 m
  q: 1500 kgf/m
  q_dl: 1100 kgf/m
  q_design: 1800 kgf/m
  f_lim: 24 mm
  category: third
  a_t_short: 0.4 mm
  a_t_long: 0.3 mm
  E_a: 2000000 kgf/cm^2
  load_duration: long
  scheme: simple_span
  b_f': 400 mm
  h_f': 50 mm
  bars': 2Ø10 A-III
  R_as: 3600 kgf/cm^2
expect:
  x: 7.4022 cm
  xi_R: 0.59628
  M_u: 9.1868 tf*m
tolerance: 0.05%
verdict: pass
