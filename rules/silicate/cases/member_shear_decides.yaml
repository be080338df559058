title:
  en: Short cantilever whose deflection hangs on the shear
  ru: Короткая консоль, прогиб которой зависит от учёта сдвига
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
  f_lim: 1.2 mm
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
verdict: incomplete
