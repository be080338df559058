title:
  en: "Column that is too slender"
  ru: "Слишком гибкая колонна"
calculation: self_stressed.spiral_column
given:
  self_stress_grade: Sp3
  cement: NC-40
  reinforcement: triaxial
  mu: 0.013
  R_b: 25 MPa
  R_spiral: 4.1 MPa
  A_shell: 3700 mm^2
  A: 96200 mm^2
  sigma_y: 235 MPa
  l_0: 3.16 m
  r: 90 mm
refuse: l_0/r exceeds 35
refused_by: slenderness
