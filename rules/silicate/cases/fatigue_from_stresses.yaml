# Expected values: 2.19 and tables 6, 8 and 11, worked out apart from the rules.
title:
  en: "Crane beam with the cycle given by its stresses"
  ru: "Подкрановая балка, цикл задан напряжениями"
calculation: silicate.fatigue
given:
  grade: M400
  m_a1_base: 0.65
  d: 22 mm
  h_0: 55 cm
  sigma_b_min: 27 kgf/cm^2
  sigma_b_max: 60 kgf/cm^2
expect:
  m_b2: 0.725
  R_pr: 101.5 kgf/cm^2
  R_p: 7.1775 kgf/cm^2
  m_a1: 0.624
  n': 25
tolerance: 0.01%
