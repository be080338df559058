# Expected values: 2.19 and tables 6, 8 and 11, worked out apart from the rules.
title:
  en: "Beam of M200 at a stress ratio of 0.15"
  ru: "Балка из М200 при асимметрии цикла 0,15"
calculation: silicate.fatigue
given:
  grade: M200
  rho_b: 0.15
  m_a1_base: 0.65
  d: 22 mm
  h_0: 55 cm
expect:
  m_b2: 0.525
  R_pr: 39.375 kgf/cm^2
  R_p: 3.3075 kgf/cm^2
  R_pII: 6.0375 kgf/cm^2
  m_a1: 0.624
  n': 40
tolerance: 0.01%
