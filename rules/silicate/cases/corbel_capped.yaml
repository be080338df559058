# Expected values: 3.12 and 3.13, worked out apart from the rules.
title:
  en: "Corbel whose shear strength is capped"
  ru: "Консоль, прочность которой ограничена верхним пределом"
calculation: silicate.corbel
given:
  grade: M400
  load_duration: short
  b: 40 cm
  h_0: 46 cm
  M: 7.2 tf*m
  Q_k_base: 48 tf
expect:
  k_3: 1
  Q_k_max: 40.986 tf
  Q_k: 40.986 tf
  M_k: 9 tf*m
tolerance: 0.01%
