title:
  en: "A member with an axial force"
  ru: "Элемент с продольной силой"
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
  bar_surface: ribbed
  P_a: 20.1 cm
  eta: 1.2
  u: 15 cm
  M: 4.5 tf*m
  M_dl: 3 tf*m
  Q: 8 tf
  Q_dl: 5 tf
  N: 2 tf
  N_dl: 0 tf
refuse: 4.5 covers bending only
refused_by: bending_only
