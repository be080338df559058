title:
  en: "Joint whose light steel carries an unchecked prestress"
  ru: "Стык со слабой арматурой и непроверенным напряжением"
calculation: self_stressed.joint
given:
  self_stress_grade: Sp2.5
  cement: NC-40
  reinforcement: biaxial
  concrete_class: B30
  tension_class: none
  A: 1600 cm^2
  A_s: 226 mm^2
  E_s: 200000 MPa
  sigma_loss: 0 MPa
  N: 200 kN
verdict: incomplete
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  P: 214.419 kN
  sigma_sp_max: 959.926 MPa
tolerance: 0.01%
