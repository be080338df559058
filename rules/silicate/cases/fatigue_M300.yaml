# Expected values: 2.19 and tables 6, 8 and 11, worked out apart from the rules.
title:
  en: "Beam of M300 at a stress ratio of 0.26"
  ru: "Балка из М300 при асимметрии цикла 0,26"
calculation: silicate.fatigue
given:
  grade: M300
  rho_b: 0.26
  m_a1_base: 0.65
  d: 22 mm
  h_0: 55 cm
expect:
  m_b2: 0.58
  R_pr: 63.8 kgf/cm^2
  R_p: 4.814 kgf/cm^2
  m_a1: 0.624
  n': 30
tolerance: 0.01%
