title:
  en: "Repeated load on smooth bars"
  ru: "Повторная нагрузка при гладких стержнях"
calculation: silicate.inclined_crack
given:
  grade: M300
  binder: lime_sand
  humidity: 60 %
  b: 22 cm
  h: 48 cm
  a: 5 cm
  F_a: 8.04 cm^2
  a': 3.5 cm
  F_a': 2.26 cm^2
  E_a: 2000000 kgf/cm^2
  bar_surface: smooth
  P_a: 20.1 cm
  eta: 1.2
  u: 15 cm
  repeated_load: true
  M: 4.5 tf*m
  M_dl: 3 tf*m
  Q: 8 tf
  Q_dl: 5 tf
# Worked out by a separate script, from the equilibrium of the section.
expect:
  S: 3860.94 cm^3
  I_p: 244359 cm^4
  xi_1: 0.466013
  K_1: 0.573308
  a_t1: 0.198076 mm
  a_t2: 0.13114 mm
  xi_3: 0.466013
  K_3: 0.573308
  a_t3: 0.13114 mm
  a_t: 0.198076 mm
tolerance: 0.01%
