title:
  en: "One layer, with the force exactly on it"
  ru: "Один ряд арматуры, сила приложена по его оси"
calculation: self_stressed.tension_cracking
given:
  self_stress_grade: Sp1.2
  cement: NC-40
  reinforcement: triaxial
  concrete_class: B35
  b: 900 mm
  h: 180 mm
  a: 30 mm
  a': 22 mm
  A_s: 785 mm^2
  A_s': 0 mm^2
  E_s: 190000 MPa
  tension_class: Bt2
  R_s: 365 MPa
  N: 200 kN
  M: 12 kN*m
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  R_bs: 0.96 MPa
  k_mu: 0.849356
  k_s: 1.5
  k_e: 0.53125
  sigma_bp: 0.649758 MPa
  cement_suits_grade: true
  e_s: 60 mm
  nu: 7.16981
  x: 92.0146 mm
  W_pl: 9226.45 cm^3
  r: 53.2531 mm
  P: 105.261 kN
  e_0: 60 mm
  M_rp: 5.60546 kN*m
  M_r: 22.6506 kN*m
  M_crc: 24.0584 kN*m
  no_cracks: true
  A_s_req: 547.945 mm^2
  A_s_req': 0 mm^2
  strength_sufficient: true
tolerance: 0.01%
