title:
  en: "Tee whose flange is given no depth"
  ru: "Тавр с полкой нулевой высоты"
calculation: self_stressed.direct_method
given:
  b: 80 mm
  h: 900 mm
  psi_f': 1
  delta_f': 0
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
  F: 0.462
  B: 0.903
  F_I: 0.292
  B_I: 0.676
  Delta: 0.48636
  theta: 0.334708
  psi_sp: 3.67361
  psi_sp': 1.70626
  N_sp: 674.474 kN
  N_sp': 313.268 kN
  sigma_sp: 641.5 MPa
  A_sp: 1051.4 mm^2
  A_sp': 488.337 mm^2
  N_0: 674.474 kN
  N_0': 313.268 kN
verdict: incomplete
tolerance: 0.01%
