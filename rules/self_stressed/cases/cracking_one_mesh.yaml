title:
  en: "Wall with one mesh, whose steel takes all the prestress"
  ru: "Стенка с одной сеткой, несущей всё усилие обжатия"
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
  A_s': 0 mm^2
  E_s: 200000 MPa
  thin_walled: false
  age: 28 day
  tension_class: Bt2.4
  R_s: 365 MPa
  N: 200 kN
  M: 10 kN*m
  R_s_ser: 390 MPa
verdict: fail
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  sigma_bp: 0.57626 MPa
  P: 80.6764 kN
  M_r: 18.3517 kN*m
  M_crc: 18.3184 kN*m
  sigma_sp_max: 151.487 MPa
  prestress_within_limit: true
  no_cracks: false
tolerance: 0.01%
