title:
  en: "Prestressed beam whose inclined crack closes"
  ru: "Преднапряжённая балка, наклонная трещина закрывается"
calculation: silicate.inclined_crack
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
  a_t_short: 0.5 mm
  a_t_long: 0.3 mm
  Q: 8 tf
  Q_dl: 5 tf
  u: 15 cm
# Worked out by a separate script, from the equilibrium of the section.
expect:
  a_t1: 0.415142 mm
  a_t3: 0 mm
  a_t: 0.415142 mm
verdict: pass
