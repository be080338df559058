title:
  en: "Central stop that pushes the resultant past the steel"
  ru: "Упор посередине выводит равнодействующую за арматуру"
calculation: self_stressed.self_stress
given:
  self_stress_grade: Sp0.6
  cement: NC-40
  reinforcement: triaxial
  concrete_class: B35
  section: rectangular
  b: 900 mm
  h: 180 mm
  a: 30 mm
  a': 22 mm
  A_s: 785 mm^2
  A_s': 100 mm^2
  E_s: 190000 MPa
  R_s_ser: 590 MPa
  l: 4.2 m
  calibration: central_stop
  x_l: 2 m
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  R_bs: 0.48 MPa
  k_mu: 0.876545
  k_s: 1.5
  k_e: 1
  sigma_bp: 0.631112 MPa
  cement_suits_grade: true
  e_s: 45.5367 mm
  nu: 7.16981
  e_p: 65.0525 mm
  sigma_con2: 135.383 MPa
  sigma_con2': -40.3566 MPa
  sigma_sp: 139.908 MPa
  sigma_sp': -35.8317 MPa
  epsilon_con2: 0.000712544
  epsilon_con2': -0.000212403
  curvature: -0.00722615 1/m
  f: -15.9346 mm
  prestress_within_limit: true
warns: [sigma_con2]
tolerance: 0.01%
