title:
  en: "Edge stresses of the 0.9 m by 5 cm variant in B50"
  ru: "Краевые напряжения варианта 0,9 м на 5 см из бетона B50"
calculation: self_stressed.beam_variant
source: self_stressed:a2.t4
given:
  h: 0.9 m
  b: 5 cm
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
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  N_sp: 583.497 kN
  N_sp': 146.361 kN
  N_sum: 729.858 kN
  beta: 0.250834
  V: 1.026 m^3
  mass: 2.565 t
  sigma_b1: 17.1082 MPa
  sigma_b2: 24.2738 MPa
  edge_stresses_within_limit: true
printed:
  sigma_b1: 17.4 MPa
  sigma_b2: 24.7 MPa
gaps:
  "sigma_b1, sigma_b2":
    en: "The example rounds (4) and (5) to 617/𝔐 − 1.1 and 254/𝔐 − 1.4, for 613/𝔐 − 1.083 and 238/𝔐 − 1.31"
    ru: "В примере (4) и (5) округлены до 617/𝔐 − 1,1 и 254/𝔐 − 1,4 вместо 613/𝔐 − 1,083 и 238/𝔐 − 1,31"
tolerance: 0.01%
