title:
  en: "Grade Sp4 in air"
  ru: "Марка Sp4 на воздухе"
calculation: self_stressed.losses
given:
  self_stress_grade: Sp4
  cement: NC-40
  reinforcement: triaxial
  phi: 83 %
  A: 900 cm^2
  u: 140 cm
  E_s: 190000 MPa
  sigma_9_snip: 14 MPa
refuse: table 4 has no column for Sp4
refused_by: epsilon_8
