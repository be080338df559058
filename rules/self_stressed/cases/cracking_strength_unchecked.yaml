title:
  en: "Weak wall whose force lies outside the layers"
  ru: "Слабая стенка с силой вне рядов арматуры"
calculation: self_stressed.tension_cracking
given:
  self_stress_grade: Sp1.5
  cement: NC-40
  reinforcement: biaxial
  concrete_class: B30
  curvature_prevented: false
  b: 1000 mm
  h: 140 mm
  a: 20 mm
  a': 20 mm
  A_s: 250 mm^2
  A_s': 200 mm^2
  E_s: 200000 MPa
  tension_class: Bt2.4
  R_s: 365 MPa
  N: 150 kN
  M: 12 kN*m
verdict: incomplete
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  strength_sufficient: null
  no_cracks: true
tolerance: 0.01%
