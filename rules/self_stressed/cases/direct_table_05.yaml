title:
  en: "Table 1 at gamma = 0.12, for overhangs of 2 and 0.5"
  ru: "Табл. 1 при γ = 0,12 и свесах 2 и 0,5"
calculation: self_stressed.direct_method
given:
  b: 80 mm
  h: 900 mm
  psi_f: 0.5
  psi_f': 2
  delta_f: 0.06
  delta_f': 0.06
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
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  F: 0.4306
  B: 0.8956
  F_I: 0.3865
  B_I: 0.8094
  N_sp: 564.24 kN
  N_sp': -100.745 kN
tolerance: 0.01%
