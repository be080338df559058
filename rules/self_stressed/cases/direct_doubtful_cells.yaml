title:
  en: "Hollowed top, read from the doubtful cells of table 1"
  ru: "Ослабленный верх: сомнительные ячейки табл. 1"
calculation: self_stressed.direct_method
given:
  b: 80 mm
  h: 900 mm
  psi_f: 3
  psi_f': -0.06
  delta_f: 0.07
  delta_f': 0.17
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
  F: 0.2638
  B: 0.65008
  F_I: 0.3482
  B_I: 0.8106
  Delta: 0.386971
  theta: 1.61718
  psi_sp: 3.08088
  psi_sp': 1.51919
  N_sp: 565.649 kN
  N_sp': 278.923 kN
  sigma_sp: 641.5 MPa
  A_sp: 881.759 mm^2
  A_sp': 434.799 mm^2
  N_0: 565.649 kN
  N_0': 278.923 kN
tolerance: 0.01%
