# The expected values come from a separate calculation.
title:
  en: Short cantilever slab
  ru: Короткая консольная плита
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
  l: 1.2 m
  f_lim: 8 mm
  category: third
  a_t_short: 0.4 mm
  a_t_long: 0.3 mm
  E_a: 2000000 kgf/cm^2
  load_duration: long
  scheme: cantilever
  p: 600 kgf/m^2
  p_dl: 450 kgf/m^2
  p_design: 720 kgf/m^2
  load_width: 1 m
expect:
  f_Q: 0.0077698 cm
tolerance: 0.05%
verdict: pass
