title:
  en: "Tank wall whose light layer is overstressed"
  ru: "Стенка резервуара с перенапряжённым слабым рядом"
calculation: self_stressed.tension_cracking
given:
  self_stress_grade: Sp1.5
  cement: NC-40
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
  R_s_ser: 390 MPa
verdict: fail
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  sigma_bp: 0.962862 MPa
  P: 134.801 kN
  M_r: 16.2398 kN*m
  M_crc: 20.6325 kN*m
  sigma_sp_max: 345.026 MPa
  sigma_sp_lim: 312 MPa
  prestress_within_limit: false
tolerance: 0.01%
