title:
  en: "Bottom steel entered with a minus sign"
  ru: "Положение нижней арматуры задано со знаком минус"
calculation: self_stressed.beam_checks
given:
  b: 60 mm
  h: 900 mm
  delta_sp: -0.09
  delta_sp': 0.93
  concrete_class: B40
  tension_class: none
  N_sp: 620 kN
  N_sp': 110 kN
  R_bn: 29 MPa
  b_f: 330 mm
  strength_formula: approximate
  M: 555 kN*m
  Q: 100 kN
  sigma_by: 1.7 MPa
  level: flange
  psi_f: 0.35
  psi_f': 0.45
  delta_f: 0.07
  delta_f': 0.05
expect:
  strength_sufficient: true
verdict: incomplete
