title:
  en: "Joint just short of cracking"
  ru: "Стык перед самым образованием трещин"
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
  N: 608.4 kN
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  N_crc: 608.925 kN
  joint_uncracked: true
tolerance: 0.01%
