# The expected values come from a separate calculation.
title:
  en: Bars without a class
  ru: Стержни без класса
calculation: silicate.member
given:
  grade: M300
  binder: lime_sand
  humidity: 60 %
  b: 1000 mm
  h: 160 mm
  bars: 6Ø12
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
  bar_surface: ribbed
expect:
  a_t: 0.20849 mm
tolerance: 0.05%
verdict: pass
