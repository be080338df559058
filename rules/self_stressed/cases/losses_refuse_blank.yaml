title:
  en: "Grade Sp2 on NC-20 in air"
  ru: "Марка Sp2 на НЦ-20 на воздухе"
calculation: self_stressed.losses
given:
  self_stress_grade: Sp2
  cement: NC-20
  reinforcement: triaxial
  phi: 83 %
  A: 900 cm^2
  u: 140 cm
  E_s: 190000 MPa
  sigma_9_snip: 14 MPa
refuse: table 4 has no such grade for this cement
refused_by: epsilon_8
