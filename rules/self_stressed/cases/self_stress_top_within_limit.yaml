title:
  en: "Unequal covers, with S' just within the limit"
  ru: "Разные защитные слои, арматура S' на пределе"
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
  A_s: 785 mm^2
  A_s': 393 mm^2
  E_s: 190000 MPa
  R_s_ser: 312.1 MPa
  l: 4.2 m
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  R_bs: 0.96 MPa
  k_mu: 0.938141
  k_s: 1.5
  k_e: 0.864866
  sigma_bp: 1.16837 MPa
  cement_suits_grade: true
  e_s: 17.2971 mm
  nu: 7.16981
  e_p: 0 mm
  sigma_con2: 120.558 MPa
  sigma_con2': 240.809 MPa
  sigma_sp: 128.935 MPa
  sigma_sp': 249.186 MPa
  epsilon_con2: 0.000634514
  epsilon_con2': 0.00126741
  curvature: 0.00494453 1/m
  f: 10.903 mm
  prestress_within_limit: true
warns: [sigma_con2]
tolerance: 0.01%
