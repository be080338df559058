title:
  en: "Heavier top steel bows the panel the other way"
  ru: "Усиленная верхняя арматура выгибает панель в обратную сторону"
calculation: self_stressed.self_stress
given:
  self_stress_grade: Sp1.2
  cement: NC-40
  reinforcement: triaxial
  concrete_class: B35
  section: rectangular
  b: 900 mm
  h: 180 mm
  a: 30 mm
  a': 22 mm
  A_s: 393 mm^2
  A_s': 785 mm^2
  E_s: 190000 MPa
  R_s_ser: 289.6 MPa
  l: 4.2 m
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  R_bs: 0.96 MPa
  k_mu: 0.938141
  k_s: 1.5
  k_e: 0.802366
  sigma_bp: 1.08394 MPa
  cement_suits_grade: true
  e_s: 25.2971 mm
  nu: 7.16981
  e_p: 0 mm
  sigma_con2: 223.406 MPa
  sigma_con2': 111.846 MPa
  sigma_sp: 231.178 MPa
  sigma_sp': 119.617 MPa
  epsilon_con2: 0.00117582
  epsilon_con2': 0.000588661
  curvature: -0.00458721 1/m
  f: -10.115 mm
  prestress_within_limit: true
tolerance: 0.01%
