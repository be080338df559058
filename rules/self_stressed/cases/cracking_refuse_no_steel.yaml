title:
  en: "Wall without steel"
  ru: "Стенка без арматуры"
calculation: self_stressed.tension_cracking
given:
  self_stress_grade: Sp1.2
  cement: NC-40
  reinforcement: triaxial
  concrete_class: B35
  b: 900 mm
  h: 180 mm
  a: 30 mm
  a': 22 mm
  A_s: 0 mm^2
  A_s': 0 mm^2
  E_s: 190000 MPa
  tension_class: Bt2
  R_s: 365 MPa
  N: 300 kN
  M: 9 kN*m
refuse: plain concrete has no self-stress
refused_by: steel_present
