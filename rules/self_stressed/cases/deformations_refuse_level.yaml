title:
  en: "Level above the section"
  ru: "Уровень выше сечения"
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
  y: 181 mm
refuse: the level is outside the section
refused_by: level_inside
