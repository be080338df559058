title:
  en: "Expansion of the top face, and curvature of a cracked length"
  ru: "Расширение верхней грани и кривизна участка с трещинами"
calculation: self_stressed.deformations
given:
  self_stress_grade: Sp1.2
  cement: NC-40
  reinforcement: triaxial
  concrete_class: B35
  section: rectangular
  b: 900 mm
  h: 180 mm
  a: 30 mm
  a': 22 mm
  A_s: 785 mm^2
  A_s': 393 mm^2
  E_s: 190000 MPa
  l: 4.2 m
  y: 180 mm
  curvature_snip: 0.012 1/m
# Worked out by a separate script, from the formulas and tables of the manual.
verdict: none
expect:
  epsilon_y: 0.00137619
  Delta_l: 5.78001 mm
  curvature: 0.00494453 1/m
  total_curvature: 0.00705547 1/m
tolerance: 0.01%
