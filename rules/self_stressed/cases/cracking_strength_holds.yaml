title:
  en: "Both layers just strong enough"
  ru: "Оба ряда арматуры на пределе прочности"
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
  A_s: 632 mm^2
  A_s': 195 mm^2
  E_s: 190000 MPa
  tension_class: Bt2
  R_s: 365 MPa
  N: 300 kN
  M: 9 kN*m
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  R_bs: 0.96 MPa
  k_mu: 0.861259
  k_s: 1.5
  k_e: 0.767042
  sigma_bp: 0.951296 MPa
  cement_suits_grade: true
  e_s: 29.8186 mm
  nu: 7.16981
  x: 91.0529 mm
  W_pl: 9156.29 cm^3
  r: 52.6651 mm
  P: 154.11 kN
  e_0: 30 mm
  M_rp: 8.11621 kN*m
  M_r: 24.7995 kN*m
  M_crc: 26.4288 kN*m
  no_cracks: true
  A_s_req: 629.281 mm^2
  A_s_req': 192.637 mm^2
  strength_sufficient: true
tolerance: 0.01%
