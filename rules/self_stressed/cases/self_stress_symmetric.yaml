title:
  en: "Symmetric steel on NC-20 gives no camber"
  ru: "Симметричная арматура на НЦ-20 не даёт выгиба"
calculation: self_stressed.self_stress
given:
  self_stress_grade: Sp2
  cement: NC-20
  reinforcement: triaxial
  concrete_class: B35
  section: rectangular
  b: 900 mm
  h: 180 mm
  a: 30 mm
  a': 30 mm
  A_s: 785 mm^2
  A_s': 785 mm^2
  E_s: 190000 MPa
  R_s_ser: 590 MPa
  l: 4.2 m
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  R_bs: 1.6 MPa
  k_mu: 0.994268
  k_s: 1
  k_e: 1
  sigma_bp: 1.59083 MPa
  cement_suits_grade: true
  e_s: 0 mm
  nu: 7.16981
  e_p: 0 mm
  sigma_con2: 164.149 MPa
  sigma_con2': 164.149 MPa
  sigma_sp: 175.555 MPa
  sigma_sp': 175.555 MPa
  epsilon_con2: 0.000863944
  epsilon_con2': 0.000863944
  curvature: 0 1/m
  f: 0 mm
  prestress_within_limit: true
verdict: incomplete
tolerance: 0.01%
