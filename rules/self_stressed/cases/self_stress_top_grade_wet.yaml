title:
  en: "Top grade of NC-20 in water"
  ru: "Наивысшая марка на НЦ-20 в воде"
calculation: self_stressed.self_stress
given:
  self_stress_grade: Sp2
  cement: NC-20
  reinforcement: triaxial
  concrete_class: B35
  section: rectangular
  b: 900 mm
  h: 180 mm
  a: 30 mm
  a': 30 mm
  A_s: 785 mm^2
  A_s': 785 mm^2
  E_s: 190000 MPa
  R_s_ser: 590 MPa
  l: 4.2 m
  permanently_wet: true
verdict: pass
