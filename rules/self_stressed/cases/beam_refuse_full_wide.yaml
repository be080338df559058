title:
  en: "Formula (15) with a face wider than the web"
  ru: "Формула (15) при сжатой грани шире стенки"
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
  b_f: 300 mm
  strength_formula: full
  M: 300 kN*m
  Q: 140 kN
  sigma_by: 1.7 MPa
  level: centroid
refuse: b_f differs from b
refused_by: full_needs_a_rectangle
