title:
  en: "Joint that cracks, with all its prestress lost"
  ru: "Стык с трещинами и полностью утраченным обжатием"
calculation: self_stressed.joint
given:
  self_stress_grade: Sp2
  cement: NC-40
  reinforcement: biaxial
  concrete_class: B30
  tension_class: none
  A: 1600 cm^2
  A_s: 780 mm^2
  E_s: 200000 MPa
  sigma_loss: 400 MPa
  N: 364 kN
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  sigma_bp: 1.63342 MPa
  P: 0 kN
  N_crc: 363.3 kN
  Q_bond: 0 kN
  joint_uncracked: false
  contact_closed: false
  bond_holds: null
tolerance: 0.01%
