title:
  en: "Rectangle just strong enough by formula (15)"
  ru: "Прямоугольное сечение на пределе прочности по формуле (15)"
calculation: self_stressed.beam_checks
given:
  b: 250 mm
  h: 600 mm
  delta_sp: 0.09
  delta_sp': 0.93
  concrete_class: B40
  tension_class: none
  N_sp: 620 kN
  N_sp': 110 kN
  R_bn: 29 MPa
  b_f: 250 mm
  strength_formula: full
  M: 306.2 kN*m
  Q: 140 kN
  sigma_by: 1.7 MPa
  level: centroid
# Worked out by a separate script, from the formulas and tables of the manual.
verdict: pass
expect:
  sigma_b1: 14.5333 MPa
  sigma_b2: 14.5333 MPa
  edge_stresses_within_limit: true
  N_f': 0 kN
  x: 100.69 mm
  M_u: 306.388 kN*m
  strength_sufficient: true
  delta_0: 0.5
  S_ratio: 0.558615
  compression_zone_within_limit: true
  I: 450000 cm^4
  S_x: 11250 cm^3
  sigma_bc: 9.73333 MPa
  tau_x: 1.4 MPa
  sigma_mt: -1.46301 MPa
  sigma_mc: -9.97033 MPa
tolerance: 0.01%
