title:
  en: "I-beam whose bottom layer comes out negative"
  ru: "Двутавр с отрицательным усилием в нижнем ряду"
calculation: self_stressed.direct_method
given:
  b: 80 mm
  h: 900 mm
  psi_f: 0.25
  psi_f': 0.75
  delta_f: 0.07
  delta_f': 0.04
  delta_sp: 0.11
  delta_sp': 0.95
  delta_N: 0.45
  delta_N_I: 0.58
  concrete_class: B45
  tension_class: none
  M_crc: 30 kN*m
  N_crc: 60 kN
  M_crc_I: 300 kN*m
  N_crc_I: -40 kN
  R_s_ser: 785 MPa
  sigma_s8: 95 MPa
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  F: 0.416375
  B: 0.849825
  F_I: 0.3651
  B_I: 0.772
  Delta: 0.522333
  theta: 0.532951
  psi_sp: -0.248596
  psi_sp': 1.14997
  N_sp: -45.6422 kN
  N_sp': 211.134 kN
  sigma_sp: 641.5 MPa
  A_sp: 0 mm^2
  A_sp': 340.754 mm^2
  N_0: 0 kN
  N_0': 218.594 kN
warns: [N_sp]
tolerance: 0.01%
