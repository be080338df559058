title:
  en: A class beyond the tables of heavy concrete
  ru: Класс вне таблиц тяжёлого бетона
calculation: self_stressed.spiral_column
given:
  self_stress_grade: Sp2
  cement: NC-40
  reinforcement: triaxial
  mu: 0.02
  R_spiral: 5.4 MPa
  A_shell: 2500 mm^2
  A: 125660 mm^2
  sigma_y: 245 MPa
  l_0: 3 m
  r: 100 mm
  concrete_class: B70
  gamma_b2: 1
refuse: out_of_scope
refused_by: heavy_class
