title:
  en: "Both edges exactly at the strength"
  ru: "Напряжения обеих граней равны сопротивлению"
calculation: self_stressed.beam_checks
given:
  b: 250 mm
  h: 600 mm
  delta_sp: 0.09
  delta_sp': 0.93
  concrete_class: B40
  tension_class: none
  N_sp: 1705 kN
  N_sp': 110 kN
  R_bn: 29 MPa
  b_f: 250 mm
  strength_formula: full
  M: 300 kN*m
  Q: 140 kN
  sigma_by: 1.7 MPa
  level: centroid
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  sigma_b1: 29 MPa
  sigma_b2: 29 MPa
  edge_stresses_within_limit: false
tolerance: 0.01%
