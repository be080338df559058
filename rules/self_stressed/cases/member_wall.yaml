# The expected values come from a separate calculation.
title:
  en: Tank wall with its bars as drawn
  ru: Стенка резервуара с арматурой по чертежу
calculation: self_stressed.tension_cracking
given:
  self_stress_grade: Sp1.5
  cement: NC-40
  reinforcement: biaxial
  concrete_class: B30
  curvature_prevented: false
  b: 1000 mm
  h: 140 mm
  thin_walled: false
  age: 28 day
  tension_class: Bt2.4
  N: 200 kN
  M: 8 kN*m
  bars: Ø10 A-III шаг 125
  bars': Ø8 A-III шаг 200
  cover: 15 mm
expect:
  A_s: 628.32 mm^2
  A_s': 251.33 mm^2
  a: 20 mm
  a': 19 mm
  R_s: 355 MPa
  E_s: 200000 MPa
  R_s_ser: 390 MPa
  A_s_req: 507.6 mm^2
tolerance: 0.05%
verdict: pass
