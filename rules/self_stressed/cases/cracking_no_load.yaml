title:
  en: "Wall without load"
  ru: "Стенка без нагрузки"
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
  N: 0 kN
  M: 0 kN*m
verdict: pass
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  sigma_bp: 0.962862 MPa
  P: 134.801 kN
  M_r: 0 kN*m
  M_crc: 20.6325 kN*m
  sigma_sp_max: 345.026 MPa
tolerance: 0.01%
