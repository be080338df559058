title:
  en: "Beam that holds only because (16') leaves out the web"
  ru: "Балка проходит лишь потому, что в (16') не учтена стенка"
calculation: self_stressed.beam_checks
given:
  b: 60 mm
  h: 900 mm
  delta_sp: 0.09
  delta_sp': 0.93
  concrete_class: B40
  tension_class: none
  N_sp: 620 kN
  N_sp': 110 kN
  R_bn: 29 MPa
  b_f: 330 mm
  strength_formula: approximate
  M: 482.9 kN*m
  Q: 100 kN
  sigma_by: 1.7 MPa
  level: flange
  psi_f: 0.35
  psi_f': 0.45
  delta_f: 0.07
  delta_f': 0.05
verdict: incomplete
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  strength_sufficient: true
  M_web: 0.183934 kN*m
tolerance: 0.01%
