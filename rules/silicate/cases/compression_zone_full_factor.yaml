# Expected values: (11) to (14), with x in closed form, worked out apart from the rules.
title:
  en: "Beam in slight tension, x just over 1.5 times the cover"
  ru: "Слабо растянутая балка, x чуть более 1,5a'"
calculation: silicate.compression_zone
given:
  grade: M300
  load_duration: short
  sigma_A: 3600 kgf/cm^2
  b: 30 cm
  h: 50 cm
  a: 4 cm
  a': 3.5 cm
  F_a: 7.6 cm^2
  F_a': 2.26 cm^2
  R_a: 3600 kgf/cm^2
  R_as: 3400 kgf/cm^2
  N: -2.25 tf
expect:
  R_pr: 110 kgf/cm^2
  xi_0: 0.802
  xi_R: 0.529623
  x: 5.28061 cm
  m_a_xi': 1
  h_0_min: 9.97051 cm
tolerance: 0.01%
