# Expected values: 2.19 and tables 6, 8 and 11, worked out apart from the rules.
title:
  en: "Beam of M600 at a stress ratio of 0.64"
  ru: "Балка из М600 при асимметрии цикла 0,64"
calculation: silicate.fatigue
given:
  grade: M600
  rho_b: 0.64
  m_a1_base: 0.65
  d: 22 mm
  h_0: 55 cm
expect:
  m_b2: 0.82
  R_pr: 151.7 kgf/cm^2
  R_p: 9.922 kgf/cm^2
  m_a1: 0.624
  n': 17
tolerance: 0.01%
