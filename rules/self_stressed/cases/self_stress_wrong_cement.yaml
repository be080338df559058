title:
  en: "Grade Sp2.5 on NC-20"
  ru: "Марка Sp2,5 на НЦ-20"
calculation: self_stressed.self_stress
given:
  self_stress_grade: Sp2.5
  cement: NC-20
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
  R_s_ser: 590 MPa
  l: 4.2 m
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  R_bs: 2 MPa
  k_s: 1
  sigma_bp: 1.62273 MPa
  cement_suits_grade: false
tolerance: 0.01%
