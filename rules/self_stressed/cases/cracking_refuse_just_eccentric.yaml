title:
  en: "Force just beyond the range of r"
  ru: "Сила чуть за границей формулы для r"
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
  A_s: 785 mm^2
  A_s': 393 mm^2
  E_s: 190000 MPa
  tension_class: Bt2
  R_s: 365 MPa
  N: 100 kN
  M: 9.92 kN*m
refuse: e_0 is too large for the examples' formula for r
refused_by: small_eccentricity
