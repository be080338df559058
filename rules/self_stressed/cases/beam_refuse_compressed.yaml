title:
  en: "Steel forces that add up to a compression"
  ru: "Сумма усилий в арматуре сжимающая"
calculation: self_stressed.beam_checks
given:
  b: 250 mm
  h: 600 mm
  delta_sp: 0.09
  delta_sp': 0.93
  concrete_class: B40
  tension_class: none
  N_sp: 620 kN
  N_sp': -630 kN
  R_bn: 29 MPa
  b_f: 250 mm
  strength_formula: full
  M: 300 kN*m
  Q: 140 kN
  sigma_by: 1.7 MPa
  level: centroid
refuse: the sum of the forces is negative
refused_by: steel_is_stretched
