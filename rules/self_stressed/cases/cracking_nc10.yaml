title:
  en: "Tank wall on NC-10"
  ru: "Стенка резервуара на НЦ-10"
calculation: self_stressed.tension_cracking
given:
  self_stress_grade: Sp1
  cement: NC-10
  reinforcement: biaxial
  concrete_class: B30
  curvature_prevented: false
  b: 1000 mm
  h: 140 mm
  a: 20 mm
  a': 20 mm
  A_s: 550 mm^2
  A_s': 200 mm^2
  E_s: 200000 MPa
  thin_walled: false
  age: 28 day
  tension_class: Bt2.4
  R_s: 365 MPa
  N: 200 kN
  M: 8 kN*m
verdict: pass
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  sigma_bp: 0.534923 MPa
  P: 74.8893 kN
  M_r: 16.2398 kN*m
  M_crc: 18.1642 kN*m
  sigma_sp_max: 191.681 MPa
tolerance: 0.01%
