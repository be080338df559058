title:
  en: "Variant under an axial force"
  ru: "Вариант с продольной силой"
calculation: self_stressed.beam_variant
given:
  h: 1 m
  b: 4 cm
  R_bt_ser: 2.0 MPa
  gamma: 0.15
  psi_f: 0.3
  psi_f': 0.6
  delta_f: 0.06
  delta_f': 0.06
  delta_sp: 0.06
  delta_sp': 0.97
  M_crc: 425 kN*m
  M_crc_I: 71 kN*m
  R_bn: 36 MPa
  l: 12 m
  rho: 2500 kg/m^3
  N_crc: 50 kN
  delta_N: 0.5
refuse: formula (14) has no axial term
refused_by: bending_only
