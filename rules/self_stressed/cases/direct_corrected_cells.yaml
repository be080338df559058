title:
  en: "Look-ups on the two corrected cells of table 1"
  ru: "Две исправленные ячейки табл. 1"
calculation: self_stressed.direct_method
given:
  b: 80 mm
  h: 900 mm
  psi_f: 0.1
  psi_f': 0.3
  delta_f: 0.07
  delta_f': 0.0375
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
  F: 0.3755
  B: 0.786
  F_I: 0.331
  B_I: 0.7245
tolerance: 0.01%
