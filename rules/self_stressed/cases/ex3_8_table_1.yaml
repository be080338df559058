title:
  en: "Bottom steel of the 0.8 m by 5 cm variant in B60"
  ru: "Нижняя арматура варианта 0,8 м на 5 см из бетона B60"
calculation: self_stressed.beam_variant
source: self_stressed:a2.t1
given:
  h: 0.8 m
  b: 5 cm
  R_bt_ser: 2.2 MPa
  gamma: 0.15
  psi_f: 0.3
  psi_f': 0.6
  delta_f: 0.06
  delta_f': 0.06
  delta_sp: 0.06
  delta_sp': 0.97
  M_crc: 425 kN*m
  M_crc_I: 71 kN*m
  R_bn: 43 MPa
  l: 12 m
  rho: 2500 kg/m^3
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  N_sp: 670.785 kN
  N_sp': 182.023 kN
  N_sum: 852.808 kN
  beta: 0.271358
  V: 0.912 m^3
  mass: 2.28 t
  sigma_b1: 21.982 MPa
  sigma_b2: 31.0503 MPa
  edge_stresses_within_limit: true
printed:
  N_sp: 673 kN
gaps:
  "N_sp":
    en: "The example rounds (4) and (5) to 617/𝔐 − 1.1 and 254/𝔐 − 1.4, for 613/𝔐 − 1.083 and 238/𝔐 − 1.31"
    ru: "В примере (4) и (5) округлены до 617/𝔐 − 1,1 и 254/𝔐 − 1,4 вместо 613/𝔐 − 1,083 и 238/𝔐 − 1,31"
tolerance: 0.01%
