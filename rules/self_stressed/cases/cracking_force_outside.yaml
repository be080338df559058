title:
  en: "Force outside the layers, just within the range of r"
  ru: "Сила вне рядов арматуры, на границе формулы для r"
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
  A_s': 393 mm^2
  E_s: 190000 MPa
  tension_class: Bt2
  R_s: 365 MPa
  N: 100 kN
  M: 9.88 kN*m
# Worked out by a separate script, from the formulas and tables of the manual.
verdict: incomplete
expect:
  R_bs: 0.96 MPa
  k_mu: 0.938141
  k_s: 1.5
  k_e: 0.864866
  sigma_bp: 1.16837 MPa
  cement_suits_grade: true
  e_s: 17.2971 mm
  nu: 7.16981
  x: 90.8571 mm
  W_pl: 9365.6 cm^3
  r: 52.3533 mm
  P: 189.276 kN
  e_0: 98.8 mm
  M_rp: 9.90921 kN*m
  M_r: 15.1153 kN*m
  M_crc: 28.6404 kN*m
  no_cracks: true
  A_s_req: null
  A_s_req': null
  strength_sufficient: null
tolerance: 0.01%
