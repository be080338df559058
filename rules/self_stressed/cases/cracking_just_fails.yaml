title:
  en: "Wall just past cracking"
  ru: "Стенка сразу за образованием трещин"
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
  N: 300 kN
  M: 12.96 kN*m
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  M_r: 28.666 kN*m
  M_crc: 28.6404 kN*m
  no_cracks: false
  strength_sufficient: true
tolerance: 0.01%
