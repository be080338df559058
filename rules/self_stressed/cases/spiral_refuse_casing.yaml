title:
  en: "Casing as large as the section"
  ru: "Оболочка площадью во всё сечение"
calculation: self_stressed.spiral_column
given:
  self_stress_grade: Sp3
  cement: NC-40
  reinforcement: triaxial
  mu: 0.013
  R_b: 25 MPa
  R_spiral: 4.1 MPa
  A_shell: 96200 mm^2
  A: 96200 mm^2
  sigma_y: 235 MPa
  l_0: 3.15 m
  r: 90 mm
refuse: the casing leaves no concrete
refused_by: casing_inside
