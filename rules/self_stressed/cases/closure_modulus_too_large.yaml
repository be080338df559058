title:
  en: "Section modulus that no such section has"
  ru: "Момент сопротивления, невозможный для такого сечения"
calculation: self_stressed.normal_cracks
given:
  self_stress_grade: Sp2
  cement: NC-40
  reinforcement: triaxial
  concrete_class: B35
  section: general
  h: 420 mm
  a: 30 mm
  a': 22 mm
  A_s: 785 mm^2
  A_s': 393 mm^2
  E_s: 190000 MPa
  R_s_ser: 590 MPa
  phi: 90 %
  u: 180 cm
  sigma_9_snip: 14 MPa
  M: 4 kN*m
  A: 1300 cm^2
  y_c: 240 mm
  W: 98000 cm^3
  l_x: 120 mm
  l_p: 300 mm
verdict: incomplete
