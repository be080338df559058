title:
  en: "Dry wall given a loss of zero"
  ru: "Стенка в сухой среде с нулевыми потерями"
calculation: self_stressed.tension_cracking
given:
  self_stress_grade: Sp1.5
  cement: NC-40
  permanently_wet: false
  reinforcement: biaxial
  concrete_class: B30
  tension_class: none
  b: 1000 mm
  h: 140 mm
  a: 20 mm
  a': 20 mm
  A_s: 550 mm^2
  A_s': 250 mm^2
  E_s: 200000 MPa
  R_s: 365 MPa
  N: 220 kN
  M: 8.8 kN*m
  sigma_loss: 0 MPa
verdict: incomplete
