# Expected values: 2.18 and 3.11, worked out apart from the rules.
title:
  en: "Beam before the base norm is applied"
  ru: "Балка до расчёта по СНиП"
calculation: silicate.shear
given:
  grade: M300
  load_duration: long
  b: 20 cm
  h_0: 41 cm
expect:
  k_1: 0.5
  k_2: 1.8
  k_3: 1
  R_ax: null
  Q_b_max: 12.2508 tf
  Q_b: null
  Q_max: 6.806 tf
  Q: null
tolerance: 0.01%
