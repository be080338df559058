title:
  en: "Compression zone just over its limit"
  ru: "Сжатая зона чуть выше предельной"
calculation: self_stressed.beam_checks
given:
  b: 250 mm
  h: 600 mm
  delta_sp: 0.09
  delta_sp': 0.93
  concrete_class: B40
  tension_class: none
  N_sp: 1095 kN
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
  x: 166.207 mm
  M_u: 502.35 kN*m
  S_ratio: 0.801105
  compression_zone_within_limit: false
warns: [M_u]
tolerance: 0.01%
