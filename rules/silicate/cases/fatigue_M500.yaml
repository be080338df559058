# Expected values: 2.19 and tables 6, 8 and 11, worked out apart from the rules.
title:
  en: "Beam of M500 at a stress ratio of 0.57"
  ru: "Балка из М500 при асимметрии цикла 0,57"
calculation: silicate.fatigue
given:
  grade: M500
  rho_b: 0.57
  m_a1_base: 0.65
  d: 22 mm
  h_0: 55 cm
expect:
  m_b2: 0.785
  R_pr: 129.525 kgf/cm^2
  R_p: 8.635 kgf/cm^2
  m_a1: 0.624
  n': 20
tolerance: 0.01%
