title:
  en: "Panel without steel S"
  ru: "Панель без арматуры S"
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
  A_s: 0 mm^2
  A_s': 393 mm^2
  E_s: 190000 MPa
  R_s_ser: 590 MPa
  l: 4.2 m
refuse: formulas (4)-(7) need steel in both layers
refused_by: two_layers
