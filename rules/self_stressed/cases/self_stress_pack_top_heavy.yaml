title:
  en: "General section in a pack, with heavier top steel"
  ru: "Произвольное сечение в пакете с усиленной верхней арматурой"
calculation: self_stressed.self_stress
given:
  self_stress_grade: Sp3
  cement: NC-40
  reinforcement: triaxial
  concrete_class: B35
  section: general
  h: 420 mm
  a: 30 mm
  a': 22 mm
  A_s: 393 mm^2
  A_s': 785 mm^2
  E_s: 190000 MPa
  R_s_ser: 590 MPa
  l: 4.2 m
  A: 1300 cm^2
  y_c: 240 mm
  calibration: pack
  x_l: 0.9 m
  curvature_prevented: true
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  R_bs: 2.4 MPa
  k_mu: 0.981714
  k_s: 1.5
  k_e: 1
  sigma_bp: 3.53417 MPa
  cement_suits_grade: true
  e_s: 35.2292 mm
  nu: 7.16981
  e_p: 23.7258 mm
  sigma_con2: 426.563 MPa
  sigma_con2': 371.723 MPa
  sigma_sp: 451.902 MPa
  sigma_sp': 397.063 MPa
  epsilon_con2: 0.00224507
  epsilon_con2': 0.00195644
  curvature: -0.000784317 1/m
  f: -1.72942 mm
  prestress_within_limit: true
tolerance: 0.01%
