# The expected values come from a separate calculation.
title:
  en: Top bars in a shallow zone
  ru: Верхняя арматура при малой высоте сжатой зоны
calculation: silicate.member
given:
  grade: M300
  binder: lime_sand
  humidity: 60 %
  b: 1000 mm
  h: 160 mm
  bars: 6Ø12 A-III
  cover: 15 mm
  R_a: 3600 kgf/cm^2
  l: 4.8 m
  q: 650 kgf/m
  q_dl: 500 kgf/m
  q_design: 770 kgf/m
  f_lim: 24 mm
  category: third
  a_t_short: 0.4 mm
  a_t_long: 0.3 mm
  E_a: 2000000 kgf/cm^2
  load_duration: long
  scheme: simple_span
  bars': Ø8 A-III @200
  R_as: 3600 kgf/cm^2
expect:
  x: 2.3207 cm
  xi_R: 0.59628
  M_u: 3.0825 tf*m
tolerance: 0.05%
verdict: pass
