title:
  en: "Prestressed beam without cracks"
  ru: "Преднапряжённая балка без трещин"
calculation: silicate.deflection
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
  M: 9 tf*m
  M_dl: 8 tf*m
  cracks: none
  l: 6 m
  k_M: 0.10417
  f_lim: 30 mm
verdict: pass
