title:
  en: "Face compressed by the load alone, with the prestress lost"
  ru: "Грань сжата одной нагрузкой при утраченном обжатии"
calculation: self_stressed.normal_cracks
given:
  self_stress_grade: Sp0.6
  cement: NC-20
  reinforcement: uniaxial
  concrete_class: B35
  section: rectangular
  b: 900 mm
  h: 180 mm
  a: 30 mm
  a': 22 mm
  A_s: 785 mm^2
  A_s': 393 mm^2
  E_s: 190000 MPa
  R_s_ser: 590 MPa
  phi: 35 %
  u: 180 cm
  sigma_9_snip: 14 MPa
  N: -100 kN
  M: 1 kN*m
verdict: incomplete
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  sigma_b: 0.411523 MPa
  cracks_close: true
tolerance: 0.01%
