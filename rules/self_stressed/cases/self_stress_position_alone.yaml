title:
  en: "Position of the section without a kind of calibration"
  ru: "Положение сечения без способа калибровки"
calculation: self_stressed.self_stress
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
  section: rectangular
  R_s_ser: 590 MPa
  l: 3 m
  x_l: 1 m
verdict: incomplete
