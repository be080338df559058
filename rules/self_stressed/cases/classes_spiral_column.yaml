# The expected values come from a separate calculation.
title:
  en: Column with its concrete by class
  ru: Колонна с бетоном по классу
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
  concrete_class: B40
  gamma_b2: 1
expect:
  R_b: 22 MPa
  R_b_red: 33.66 MPa
tolerance: 0.05%
