title:
  en: "Joint just closed, with too little bond left"
  ru: "Стык едва обжат, сцепления не хватает"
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
  N: 245.2 kN
  Q: 1 kN
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  sigma_bp: 1.77141 MPa
  P: 245.625 kN
  N_crc: 608.925 kN
  Q_bond: 0.425061 kN
  joint_uncracked: true
  contact_closed: true
  bond_holds: false
tolerance: 0.01%
