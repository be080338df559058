title:
  en: "Prestressed beam whose crack never opens"
  ru: "Преднапряжённая балка, трещина не раскрывается"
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
  M: 6 tf*m
  M_dl: 4 tf*m
  P_a: 13.8 cm
  eta: 1
  category: third
  a_t_short: 0.4 mm
  a_t_long: 0.3 mm
expect:
  a_t: 0 mm
  sigma_a1: 0 kgf/cm^2
  psi_1: 0.25
  psi_3: 0.55
verdict: pass
