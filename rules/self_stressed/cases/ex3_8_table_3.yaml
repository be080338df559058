title:
  en: "Total force and mass of the 1 m by 6 cm variant in B40"
  ru: "Суммарное усилие и масса варианта 1 м на 6 см из бетона B40"
calculation: self_stressed.beam_variant
source: self_stressed:a2.t3
given:
  h: 1 m
  b: 6 cm
  R_bt_ser: 1.8 MPa
  gamma: 0.15
  psi_f: 0.3
  psi_f': 0.6
  delta_f: 0.06
  delta_f': 0.06
  delta_sp: 0.06
  delta_sp': 0.97
  M_crc: 425 kN*m
  M_crc_I: 71 kN*m
  R_bn: 29 MPa
  l: 12 m
  rho: 2500 kg/m^3
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  N_sp: 495.903 kN
  N_sp': 96.3359 kN
  N_sum: 592.239 kN
  beta: 0.194264
  V: 1.368 m^3
  mass: 3.42 t
  sigma_b1: 11.1006 MPa
  sigma_b2: 15.9383 MPa
  edge_stresses_within_limit: true
printed:
  N_sum: 601 kN
  mass: 3.42 t
gaps:
  "N_sum":
    en: "The example rounds (4) and (5) to 617/𝔐 − 1.1 and 254/𝔐 − 1.4, for 613/𝔐 − 1.083 and 238/𝔐 − 1.31"
    ru: "В примере (4) и (5) округлены до 617/𝔐 − 1,1 и 254/𝔐 − 1,4 вместо 613/𝔐 − 1,083 и 238/𝔐 − 1,31"
tolerance: 0.01%
