# The expected values come from a separate calculation.
title:
  en: Wall with one layer of bars
  ru: Стенка с одним рядом арматуры
calculation: self_stressed.tension_cracking
given:
  self_stress_grade: Sp1.5
  cement: NC-40
  reinforcement: biaxial
  concrete_class: B30
  curvature_prevented: false
  b: 1000 mm
  h: 140 mm
  a': 20 mm
  A_s': 0 mm^2
  thin_walled: false
  age: 28 day
  tension_class: Bt2.4
  N: 200 kN
  M: 8 kN*m
  bars: Ø10 A-III шаг 125
  cover: 15 mm
expect:
  R_s: 365 MPa
  strength_sufficient: false
tolerance: 0.05%
verdict: fail
