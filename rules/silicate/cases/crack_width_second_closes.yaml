title:
  en: "Second category, with a crack that closes"
  ru: "2-я категория, трещина закрывается"
calculation: silicate.crack_width
given:
  grade: M500
  binder: lime_sand
  humidity: 60 %
  b: 20 cm
  h: 50 cm
  a: 5 cm
  F_a: 7.6 cm^2
  E_a: 2000000 kgf/cm^2
  bar_surface: ribbed
  N_0: 28 tf
  e_an: 0 cm
  M: 15 tf*m
  M_dl: 8 tf*m
  P_a: 13.8 cm
  eta: 1
  category: second
  a_t_short: 0.15 mm
verdict: pass
