title:
  en: "Joint whose prestress is within 0.8 R_s"
  ru: "Стык с напряжением не выше 0,8 R_s"
calculation: self_stressed.joint
given:
  self_stress_grade: Sp2
  cement: NC-40
  reinforcement: biaxial
  concrete_class: B30
  tension_class: none
  A: 1600 cm^2
  A_s: 780 mm^2
  A_eq: 300 mm^2
  E_s: 200000 MPa
  sigma_loss: 35 MPa
  N: 90 kN
  Q: 155.3 kN
  R_s: 365 MPa
verdict: pass
