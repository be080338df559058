# Expected values: 3.12 and 3.13, worked out apart from the rules.
title:
  en: "Corbel below its cap"
  ru: "Консоль с поперечной силой ниже верхнего предела"
calculation: silicate.corbel
given:
  grade: M400
  load_duration: long
  b: 40 cm
  h_0: 46 cm
  M: 7.2 tf*m
  Q_k_base: 30 tf
expect:
  k_3: 1
  Q_k_max: 32.7888 tf
  Q_k: 30 tf
  M_k: 9 tf*m
tolerance: 0.01%
