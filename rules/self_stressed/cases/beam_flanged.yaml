title:
  en: "I-beam whose web is compressed, and cracks under the flange"
  ru: "Двутавровая балка со сжатой стенкой и трещинами под полкой"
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
  level: flange
  psi_f: 0.35
  psi_f': 0.45
  delta_f: 0.07
  delta_f': 0.05
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  sigma_b1: 17.6405 MPa
  sigma_b2: 19.9983 MPa
  edge_stresses_within_limit: true
  N_f': 704.7 kN
  x: 76.28 mm
  M_u: 482.998 kN*m
  strength_sufficient: true
  delta_0: 0.528889
  S_ratio: 0.751607
  compression_zone_within_limit: true
  I: 1039570 cm^4
  S_x: 11256.3 cm^3
  sigma_bc: 15.0206 MPa
  tau_x: 3.42881 MPa
  sigma_mt: 2.68259 MPa
  sigma_mc: -4.38259 MPa
  web_uncracked: false
warns: [M_u]
verdict: fail
tolerance: 0.01%
