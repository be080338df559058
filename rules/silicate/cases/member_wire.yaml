# The expected values come from a separate calculation.
title:
  en: Slab with wire, which has no yield plateau
  ru: Плита с проволокой без площадки текучести
calculation: silicate.member
given:
  grade: M300
  binder: lime_sand
  humidity: 60 %
  b: 1000 mm
  h: 160 mm
  bars: Ø5 Вр-I шаг 50
  cover: 15 mm
  R_a: 3150 kgf/cm^2
  l: 4.8 m
  q: 650 kgf/m
  q_dl: 500 kgf/m
  q_design: 770 kgf/m
  f_lim: 24 mm
  category: third
  a_t_short: 0.4 mm
  a_t_long: 0.3 mm
  E_a: 1700000 kgf/cm^2
  load_duration: long
  scheme: simple_span
expect:
  x: 1.4057 cm
  xi_R: 0.46314
  M_u: 1.6758 tf*m
  eta: 1.2
  strength: false
tolerance: 0.05%
verdict: fail
