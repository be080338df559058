# Expected values: (11) to (14), with x in closed form, worked out apart from the rules.
title:
  en: "Weak concrete on the cap of (12), with no compression steel"
  ru: "Слабый бетон на пределе формулы (12), без сжатой арматуры"
calculation: silicate.compression_zone
given:
  grade: M150
  load_duration: long
  sigma_A: 3600 kgf/cm^2
  b: 30 cm
  h: 50 cm
  a: 4 cm
  F_a: 7.6 cm^2
  R_a: 3600 kgf/cm^2
  N: 3 tf
expect:
  R_pr: 48 kgf/cm^2
  xi_0: 0.85
  xi_R: 0.602227
  x: 21.0833 cm
  m_a_xi': 1
  h_0_min: 35.009 cm
tolerance: 0.01%
