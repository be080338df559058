title:
  en: "Negative moment too small to crack the other face"
  ru: "Отрицательный момент, недостаточный для трещин на другой грани"
calculation: silicate.crack_width
given:
  grade: M300
  binder: lime_sand
  humidity: 60 %
  b: 20 cm
  h: 45 cm
  a: 4 cm
  F_a: 7.63 cm^2
  E_a: 2000000 kgf/cm^2
  bar_surface: ribbed
  M: -0.9 tf*m
  M_dl: -0.5 tf*m
  P_a: 16.96 cm
  eta: 1
  category: third
  a_t_short: 0.4 mm
  a_t_long: 0.3 mm
expect:
  a_t: 0 mm
verdict: pass
