# The expected values come from a separate calculation.
title:
  en: Edge stresses against the strength by class
  ru: Краевые напряжения и сопротивление по классу
calculation: self_stressed.beam_checks
given:
  thin_walled: false
  age: 28 day
  b: 4 cm
  h: 1 m
  psi_f: 0.3
  psi_f': 0.6
  delta_f: 0.06
  delta_f': 0.06
  delta_sp: 0.06
  delta_sp': 0.97
  concrete_class: B50
  tension_class: none
  N_sp: 529 kN
  N_sp': 142 kN
  b_f: 40 cm
  strength_formula: approximate
  M: 504 kN*m
  Q: 175 kN
  sigma_by: 3.1 MPa
  level: centroid
  R_bt_ser: 2.0 MPa
expect:
  R_bn: 36 MPa
tolerance: 0.05%
