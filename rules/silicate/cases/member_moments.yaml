# The expected values come from a separate calculation.
title:
  en: Slab with its moments given
  ru: Плита с заданными моментами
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
  f_lim: 24 mm
  category: third
  a_t_short: 0.4 mm
  a_t_long: 0.3 mm
  E_a: 2000000 kgf/cm^2
  load_duration: long
  scheme: simple_span
  M: 1.872 tf*m
  M_dl: 1.44 tf*m
  M_design: 2.2176 tf*m
expect:
  a_t: 0.20849 mm
  f: 23.447 mm
tolerance: 0.05%
verdict: pass
