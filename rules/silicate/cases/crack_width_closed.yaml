title:
  en: "The sustained load leaves the section compressed"
  ru: "При длительной нагрузке сечение остаётся сжатым"
calculation: silicate.crack_width
given:
  grade: M400
  binder: lime_slag
  humidity: 75 %
  b: 12 cm
  h: 70 cm
  b_f': 36 cm
  h_f': 9 cm
  b_f: 24 cm
  h_f: 12 cm
  a: 7 cm
  F_a: 12.3 cm^2
  a': 4 cm
  F_a': 3.1 cm^2
  E_a: 1900000 kgf/cm^2
  bar_surface: ribbed
  P_a: 20.1 cm
  eta: 1.2
  c: 2 cm
  category: third
  M: 27 tf*m
  M_dl: 15 tf*m
  N_0: 45 tf
  e_an: 3 cm
# Worked out by a separate script, from the equilibrium of the section.
expect:
  a_t1: 0.0508241 mm
  a_t2: 0 mm
  a_t3: 0 mm
  a_t: 0.0508241 mm
verdict: none
tolerance: 0.01%
