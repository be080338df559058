title:
  en: "Shrinkage of concrete on NC-10"
  ru: "Усадка бетона на НЦ-10"
calculation: self_stressed.losses
given:
  self_stress_grade: Sp1.5
  cement: NC-10
  reinforcement: triaxial
  phi: 70 %
  A: 900 cm^2
  u: 140 cm
  E_s: 190000 MPa
  sigma_9_snip: 14 MPa
refuse: table 4 has no rows for this cement
refused_by: epsilon_8
