title:
  en: "General section that cannot bow"
  ru: "Произвольное сечение без возможности выгиба"
calculation: self_stressed.self_stress
given:
  self_stress_grade: Sp4
  cement: NC-40
  reinforcement: uniaxial
  concrete_class: B35
  section: general
  h: 420 mm
  a: 30 mm
  a': 22 mm
  A_s: 785 mm^2
  A_s': 393 mm^2
  E_s: 190000 MPa
  R_s_ser: 590 MPa
  l: 4.2 m
  A: 1300 cm^2
  y_c: 240 mm
  curvature_prevented: true
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  R_bs: 3.2 MPa
  k_mu: 0.981714
  k_s: 1
  k_e: 1
  sigma_bp: 3.14148 MPa
  cement_suits_grade: true
  e_s: 87.2292 mm
  nu: 7.16981
  e_p: 0 mm
  sigma_con2: 223.366 MPa
  sigma_con2': 593.003 MPa
  sigma_sp: 245.89 MPa
  sigma_sp': 615.527 MPa
  epsilon_con2: 0.00117561
  epsilon_con2': 0.00312107
  curvature: 0 1/m
  f: 0 mm
  prestress_within_limit: false
verdict: fail
tolerance: 0.01%
