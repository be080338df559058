title:
  en: "Dry wall with all its self-stress lost"
  ru: "Стенка в сухой среде с полностью утраченным обжатием"
calculation: self_stressed.tension_cracking
given:
  self_stress_grade: Sp1.5
  cement: NC-40
  permanently_wet: false
  reinforcement: biaxial
  concrete_class: B30
  tension_class: none
  b: 1000 mm
  h: 140 mm
  a: 20 mm
  a': 20 mm
  A_s: 550 mm^2
  A_s': 250 mm^2
  E_s: 200000 MPa
  R_s: 365 MPa
  N: 220 kN
  M: 8.8 kN*m
  sigma_loss: 200 MPa
verdict: fail
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  sigma_bp: 1.03727 MPa
  P: 0 kN
  M_r: 17.8333 kN*m
  M_crc: 13.2215 kN*m
  sigma_sp_max: 299.08 MPa
tolerance: 0.01%
