title:
  en: "Panel with one layer of steel"
  ru: "Панель с одним рядом арматуры"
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
  A_s: 785 mm^2
  A_s': 0 mm^2
  E_s: 190000 MPa
  R_s_ser: 590 MPa
  l: 4.2 m
verdict: pass
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  sigma_con2: 134.09 MPa
  sigma_sp: 138.749 MPa
  sigma_con2': null
  f: null
tolerance: 0.01%
