title:
  en: "Dry air takes all the prestress"
  ru: "В сухом воздухе обжатие утрачено полностью"
calculation: self_stressed.normal_cracks
given:
  self_stress_grade: Sp0.6
  cement: NC-20
  reinforcement: uniaxial
  concrete_class: B35
  section: rectangular
  b: 900 mm
  h: 180 mm
  a: 30 mm
  a': 22 mm
  A_s: 785 mm^2
  A_s': 393 mm^2
  E_s: 190000 MPa
  R_s_ser: 590 MPa
  phi: 35 %
  u: 180 cm
  sigma_9_snip: 14 MPa
  N: 25 kN
  M: 1 kN*m
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  sigma_bp: 0.389456 MPa
  sigma_loss: 186.295 MPa
  k_p: 1
  P_s: 0 kN
  P_s': 0 kN
  P: 0 kN
  e_0p: null
  sigma_b: -0.360082 MPa
  cracks_close: false
warns: [P_s']
verdict: fail
tolerance: 0.01%
