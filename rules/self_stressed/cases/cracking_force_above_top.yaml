title:
  en: "Both layers on the stretched side of the force"
  ru: "Оба ряда по растянутую сторону от силы"
calculation: self_stressed.tension_cracking
given:
  self_stress_grade: Sp1.2
  cement: NC-40
  reinforcement: triaxial
  concrete_class: B35
  b: 900 mm
  h: 180 mm
  a: 30 mm
  a': 110 mm
  A_s: 785 mm^2
  A_s': 393 mm^2
  E_s: 190000 MPa
  tension_class: Bt2
  R_s: 365 MPa
  N: 300 kN
  M: 3 kN*m
  curvature_prevented: true
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  R_bs: 0.96 MPa
  k_mu: 0.938141
  k_s: 1.5
  k_e: 1
  sigma_bp: 1.35092 MPa
  cement_suits_grade: true
  e_s: 46.6553 mm
  nu: 7.16981
  x: 92.3119 mm
  W_pl: 9289.95 cm^3
  r: 51.9305 mm
  P: 218.85 kN
  e_0: 10 mm
  M_rp: 11.365 kN*m
  M_r: 18.5791 kN*m
  M_crc: 29.9449 kN*m
  no_cracks: true
  A_s_req: null
  A_s_req': null
  strength_sufficient: null
tolerance: 0.01%
