title:
  en: "Covers as deep as the section"
  ru: "Защитные слои на всю высоту сечения"
calculation: self_stressed.self_stress
given:
  self_stress_grade: Sp1.2
  cement: NC-40
  reinforcement: triaxial
  concrete_class: B35
  section: rectangular
  b: 900 mm
  h: 180 mm
  a: 100 mm
  a': 80 mm
  A_s: 785 mm^2
  A_s': 393 mm^2
  E_s: 190000 MPa
  R_s_ser: 590 MPa
  l: 4.2 m
refuse: the layers coincide
refused_by: layers_inside
