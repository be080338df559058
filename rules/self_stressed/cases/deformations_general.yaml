title:
  en: "Expansion low in a general section"
  ru: "Расширение в нижней части произвольного сечения"
calculation: self_stressed.deformations
given:
  self_stress_grade: Sp1.2
  cement: NC-40
  reinforcement: triaxial
  concrete_class: B35
  section: general
  h: 420 mm
  a: 30 mm
  a': 22 mm
  A_s: 785 mm^2
  A_s': 393 mm^2
  E_s: 190000 MPa
  l: 4.2 m
  A: 1300 cm^2
  y_c: 240 mm
  y: 110 mm
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  epsilon_y: 0.000548832
  Delta_l: 2.3051 mm
  curvature: 0.00181506 1/m
  total_curvature: null
tolerance: 0.01%
