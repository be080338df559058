title:
  en: Cantilever with its flange entered as compressed
  ru: Консоль, полка которой задана как сжатая
calculation: silicate.member
given:
  grade: M300
  binder: lime_sand
  humidity: 60 %
  b: 200 mm
  h: 400 mm
  bars: 3Ø16 A-III
  cover: 15 mm
  R_a: 3600 kgf/cm^2
  l: 4 m
  f_lim: 30 mm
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
  b_f': 800 mm
  h_f': 80 mm
verdict: incomplete
