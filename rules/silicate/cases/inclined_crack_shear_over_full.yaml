title:
  en: "Sustained shear above the full one"
  ru: "Длительная поперечная сила больше полной"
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
  Q_dl: 9 tf
  u: 15 cm
refuse: the full load includes the sustained one
refused_by: sustained_shear_within
