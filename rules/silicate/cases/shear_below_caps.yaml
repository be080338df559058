# Expected values: 2.18 and 3.11, worked out apart from the rules.
title:
  en: "Beam whose shear strengths stay below the caps"
  ru: "Балка с поперечными силами ниже верхних пределов"
calculation: silicate.shear
given:
  grade: M300
  load_duration: short
  b: 20 cm
  h_0: 41 cm
  Q_b_base: 14 tf
  Q_base: 7.5 tf
expect:
  k_1: 0.5
  k_2: 1.8
  k_3: 1
  R_ax: null
  Q_b_max: 15.3135 tf
  Q_b: 14 tf
  Q_max: 8.5075 tf
  Q: 7.5 tf
tolerance: 0.01%
