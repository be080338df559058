# The expected values come from a separate calculation.
title:
  en: Beam with its zone beyond the limit
  ru: Переармированная балка
calculation: silicate.member
given:
  grade: M300
  binder: lime_sand
  humidity: 60 %
  b: 200 mm
  h: 400 mm
  bars: 3Ø28 A-III
  cover: 25 mm
  R_a: 3600 kgf/cm^2
  l: 4.8 m
  q: 1500 kgf/m
  q_dl: 1100 kgf/m
  q_design: 3600 kgf/m
  f_lim: 24 mm
  category: third
  a_t_short: 0.4 mm
  a_t_long: 0.3 mm
  E_a: 2000000 kgf/cm^2
  load_duration: long
  scheme: simple_span
expect:
  x: 21.526 cm
  xi_R: 0.59628
  M_u: 9.599 tf*m
  strength: false
tolerance: 0.05%
verdict: fail
