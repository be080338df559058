title:
  en: "Slab whose top steel is overstressed"
  ru: "Плита с перенапряжённой верхней арматурой"
calculation: self_stressed.deformations
given:
  self_stress_grade: Sp1.2
  cement: NC-40
  reinforcement: triaxial
  concrete_class: B35
  section: rectangular
  b: 900 mm
  h: 180 mm
  a: 25 mm
  a': 25 mm
  A_s: 785 mm^2
  A_s': 393 mm^2
  E_s: 190000 MPa
  l: 4.2 m
  y: 180 mm
  curvature_snip: 0.012 1/m
  curvature_prevented: true
  R_s_ser: 295 MPa
verdict: fail
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  sigma_sp_max: 288.12 MPa
tolerance: 0.01%
