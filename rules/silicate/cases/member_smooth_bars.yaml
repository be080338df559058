# The expected values come from a separate calculation.
title:
  en: Slab with smooth bars
  ru: Плита с гладкими стержнями
calculation: silicate.member
given:
  grade: M300
  binder: lime_sand
  humidity: 60 %
  b: 1000 mm
  h: 160 mm
  bars: Ø16 A-I @125
  cover: 15 mm
  R_a: 2100 kgf/cm^2
  l: 4.8 m
  q: 650 kgf/m
  q_dl: 500 kgf/m
  q_design: 770 kgf/m
  f_lim: 24 mm
  category: third
  a_t_short: 0.4 mm
  a_t_long: 0.3 mm
  E_a: 2100000 kgf/cm^2
  load_duration: long
  scheme: simple_span
expect:
  x: 3.8385 cm
  xi_R: 0.67871
  M_u: 3.9794 tf*m
  eta: 1.3
  P_a: 40.212 cm
tolerance: 0.05%
verdict: pass
