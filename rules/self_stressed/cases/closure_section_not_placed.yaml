title:
  en: "Transfer length without the position of the section"
  ru: "Зона передачи задана без положения сечения"
calculation: self_stressed.normal_cracks
given:
  self_stress_grade: Sp2
  cement: NC-40
  reinforcement: triaxial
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
  phi: 90 %
  u: 180 cm
  sigma_9_snip: 14 MPa
  N: 25 kN
  M: 3.907 kN*m
  l_p: 300 mm
verdict: incomplete
