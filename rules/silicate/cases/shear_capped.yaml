# Expected values: 2.18 and 3.11, worked out apart from the rules.
title:
  en: "Beam whose shear strengths are capped"
  ru: "Балка, прочность которой ограничена верхними пределами"
calculation: silicate.shear
given:
  grade: M300
  load_duration: long
  b: 20 cm
  h_0: 41 cm
  R_ax_base: 1700 kgf/cm^2
  Q_b_base: 14 tf
  Q_base: 7.5 tf
expect:
  k_1: 0.5
  k_2: 1.8
  k_3: 1
  R_ax: 2125 kgf/cm^2
  Q_b_max: 12.2508 tf
  Q_b: 12.2508 tf
  Q_max: 6.806 tf
  Q: 6.806 tf
tolerance: 0.01%
