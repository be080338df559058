title:
  en: "Air wetter than table 4"
  ru: "Воздух влажнее, чем в табл. 4"
calculation: self_stressed.losses
given:
  self_stress_grade: Sp1.5
  cement: NC-40
  reinforcement: triaxial
  phi: 96 %
  A: 900 cm^2
  u: 140 cm
  E_s: 190000 MPa
  sigma_9_snip: 14 MPa
refuse: table 4 ends at 95 %
refused_by: epsilon_8
