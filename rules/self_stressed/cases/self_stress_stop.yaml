title:
  en: "Central stop, past midspan"
  ru: "Упор посередине, сечение за серединой пролёта"
calculation: self_stressed.self_stress
given:
  self_stress_grade: Sp0.8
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
  R_s_ser: 590 MPa
  l: 4.2 m
  calibration: central_stop
  x_l: 2.9 m
  curvature_prevented: true
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  R_bs: 0.64 MPa
  k_mu: 0.938141
  k_s: 1.5
  k_e: 1
  sigma_bp: 0.900615 MPa
  cement_suits_grade: true
  e_s: 17.2971 mm
  nu: 7.16981
  e_p: 16.0616 mm
  sigma_con2: 122.06 MPa
  sigma_con2': 127.437 MPa
  sigma_sp: 128.517 MPa
  sigma_sp': 133.894 MPa
  epsilon_con2: 0.00064242
  epsilon_con2': 0.000670722
  curvature: 0.000221111 1/m
  f: 0.487549 mm
  prestress_within_limit: true
warns: [f]
tolerance: 0.01%
