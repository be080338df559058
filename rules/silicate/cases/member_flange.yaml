# The expected values come from a separate calculation.
title:
  en: T-beam with the zone in its flange
  ru: Тавровая балка с границей зоны в полке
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
  b_f': 800 mm
  h_f': 60 mm
expect:
  x: 3.9038 cm
  xi_R: 0.59628
  M_u: 9.5222 tf*m
  M_design: 5.184 tf*m
  Q_design: 4.32 tf
tolerance: 0.05%
verdict: pass
