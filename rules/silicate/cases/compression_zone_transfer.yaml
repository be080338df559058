# Expected values: (11) to (14), with x in closed form, worked out apart from the rules.
title:
  en: "Zone at transfer, where the duration factor is not used"
  ru: "Сжатая зона при обжатии, без коэффициента длительности"
calculation: silicate.compression_zone
given:
  grade: M300
  load_duration: long
  sigma_A: 3600 kgf/cm^2
  b: 30 cm
  h: 50 cm
  a: 4 cm
  a': 3.5 cm
  F_a: 7.6 cm^2
  F_a': 2.26 cm^2
  R_a: 3600 kgf/cm^2
  R_as: 3400 kgf/cm^2
  purpose: transfer
  m_b4: 1.1
expect:
  R_pr: 121 kgf/cm^2
  xi_0: 0.7822
  xi_R: 0.516547
  x: 5.42039 cm
  m_a_xi': 1
  h_0_min: 10.4935 cm
tolerance: 0.01%
