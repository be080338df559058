title:
  en: "Look-up that needs a blank cell"
  ru: "Нужна пустая ячейка таблицы"
calculation: self_stressed.direct_method
given:
  b: 80 mm
  h: 900 mm
  psi_f: 0.25
  psi_f': 2.5
  delta_f: 0.07
  delta_f': 0.04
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
refuse: table 1 is blank at psi = 4 for so thin a flange
refused_by: F
