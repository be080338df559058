title:
  en: "Joint whose prestress suits any steel"
  ru: "Стык с напряжением, допустимым для любой арматуры"
calculation: self_stressed.joint
given:
  self_stress_grade: Sp2
  cement: NC-40
  reinforcement: biaxial
  concrete_class: B30
  tension_class: none
  A: 1600 cm^2
  A_s: 1700 mm^2
  A_eq: 300 mm^2
  E_s: 200000 MPa
  sigma_loss: 35 MPa
  N: 90 kN
verdict: pass
