title:
  en: "Rectangle by formula (16')"
  ru: "Прямоугольное сечение по формуле (16')"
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
  strength_formula: approximate
  M: 300 kN*m
  Q: 140 kN
  sigma_by: 1.7 MPa
  level: centroid
refuse: (16') is for sections with a top flange
refused_by: approximate_needs_a_flange
