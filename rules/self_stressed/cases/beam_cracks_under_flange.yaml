title:
  en: "I-beam shown at its centroid, which cracks under the flange"
  ru: "Двутавр, показанный в центре тяжести, трескается под полкой"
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
  M: 300 kN*m
  Q: 190 kN
  sigma_by: 1.7 MPa
  level: centroid
  psi_f: 0.35
  psi_f': 0.45
  delta_f: 0.07
  delta_f': 0.05
verdict: fail
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  sigma_mt_f: 2.6826 MPa
  web_uncracked: false
tolerance: 0.01%
