title:
  en: "Centroid on the top face"
  ru: "Центр тяжести на верхней грани"
calculation: self_stressed.self_stress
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
  R_s_ser: 590 MPa
  l: 4.2 m
  A: 1300 cm^2
  y_c: 420 mm
refuse: the centroid is not inside the section
refused_by: centroid_inside
