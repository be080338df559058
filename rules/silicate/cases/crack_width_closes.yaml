title:
  en: "Prestressed beam whose crack closes under the sustained load"
  ru: "Преднапряжённая балка, трещина закрывается при длительной нагрузке"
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
  category: third
  a_t_short: 0.4 mm
  a_t_long: 0.3 mm
expect:
  a_t: 0.13222 mm
  a_t3: 0 mm
  xi_3: null
verdict: pass
