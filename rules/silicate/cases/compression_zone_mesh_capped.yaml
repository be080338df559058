# Expected values: (11) to (14), with x in closed form, worked out apart from the rules.
title:
  en: "Meshed column on the cap of (13), at a slenderness of 35"
  ru: "Колонна с сетками при гибкости 35, на пределе формулы (13)"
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
  N: 60 tf
  indirect_reinforcement: true
  b_indirect: 0.15
  r_ya: 10 cm
  l_0: 3.5 m
expect:
  R_pr: 110 kgf/cm^2
  xi_0: 0.9
  xi_R: 0.59434
  x: 24.1442 cm
  m_a_xi': 1
  h_0_min: 40.6236 cm
tolerance: 0.01%
