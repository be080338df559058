title:
  en: "Steel S just over the limit"
  ru: "Напряжение в арматуре S чуть выше предельного"
calculation: self_stressed.self_stress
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
  A_s: 393 mm^2
  A_s': 785 mm^2
  E_s: 190000 MPa
  R_s_ser: 288.4 MPa
  l: 4.2 m
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  sigma_sp: 231.178 MPa
  prestress_within_limit: false
tolerance: 0.01%
