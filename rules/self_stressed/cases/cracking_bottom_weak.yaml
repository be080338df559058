title:
  en: "Steel S just too weak"
  ru: "Арматуры S чуть меньше требуемой"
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
  A_s: 628 mm^2
  A_s': 195 mm^2
  E_s: 190000 MPa
  tension_class: Bt2
  R_s: 365 MPa
  N: 300 kN
  M: 9 kN*m
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  A_s_req: 629.281 mm^2
  A_s_req': 192.637 mm^2
  strength_sufficient: false
tolerance: 0.01%
