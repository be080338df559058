title:
  en: "Prestress beyond any steel of that design strength"
  ru: "Напряжение выше предела любой стали с таким расчётным сопротивлением"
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
  A_s': 190 mm^2
  E_s: 200000 MPa
  thin_walled: false
  age: 28 day
  tension_class: Bt2.4
  R_s: 365 MPa
  N: 200 kN
  M: 8 kN*m
verdict: incomplete
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  sigma_bp: 0.947123 MPa
  P: 132.597 kN
  M_r: 16.2454 kN*m
  M_crc: 20.5391 kN*m
  sigma_sp_max: 356.833 MPa
tolerance: 0.01%
