# The expected values come from a separate calculation.
title:
  en: Short cracked cantilever
  ru: Короткая консоль с трещинами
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
  l: 1.5 m
  f_lim: 15 mm
  category: third
  a_t_short: 0.4 mm
  a_t_long: 0.3 mm
  E_a: 2000000 kgf/cm^2
  load_duration: long
  scheme: cantilever
  p: 1500 kgf/m^2
  p_dl: 1000 kgf/m^2
  p_design: 1800 kgf/m^2
  load_width: 1 m
expect:
  cracks_form: true
verdict: pass
