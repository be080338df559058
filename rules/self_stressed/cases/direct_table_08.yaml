title:
  en: "Table 1 at gamma = 0.18, for overhangs of 3 and 0.05"
  ru: "Табл. 1 при γ = 0,18 и свесах 3 и 0,05"
calculation: self_stressed.direct_method
given:
  b: 80 mm
  h: 900 mm
  psi_f: 0.05
  psi_f': 3
  delta_f: 0.09
  delta_f': 0.09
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
  F: 0.4092
  B: 0.8815
  F_I: 0.3057
  B_I: 0.6945
  N_sp: 671.663 kN
  N_sp': -45.0297 kN
tolerance: 0.01%
