title:
  en: "Joint without steel or restraint"
  ru: "Стык без арматуры и связей"
calculation: self_stressed.joint
given:
  self_stress_grade: Sp2.5
  cement: NC-40
  reinforcement: biaxial
  concrete_class: B30
  tension_class: none
  A: 1600 cm^2
  A_s: 0 mm^2
  E_s: 200000 MPa
  sigma_loss: 0 MPa
  N: 200 kN
verdict: fail
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  P: 0 kN
  sigma_sp_max: 0 MPa
  contact_closed: false
tolerance: 0.01%
