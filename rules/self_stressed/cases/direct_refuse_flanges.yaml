title:
  en: "Top flange measured from the bottom"
  ru: "Верхняя полка отсчитана от низа"
calculation: self_stressed.direct_method
given:
  b: 80 mm
  h: 900 mm
  psi_f: 0.25
  psi_f': 0.75
  delta_f: 0.07
  delta_f': 0.93
  delta_sp: 0.11
  delta_sp': 0.95
  delta_N: 0.45
  delta_N_I: 0.58
  concrete_class: B45
  tension_class: none
  M_crc: 520 kN*m
  N_crc: 60 kN
  M_crc_I: 210 kN*m
  N_crc_I: -40 kN
  R_s_ser: 785 MPa
  sigma_s8: 95 MPa
refuse: the flanges coincide
refused_by: flanges_in_order
