title:
  en: "The 0.8 m by 4 cm variant in B40, rejected for its edge stress"
  ru: "Вариант 0,8 м на 4 см из бетона B40, отклонённый по краевому напряжению"
calculation: self_stressed.beam_variant
source: self_stressed:a2.t4.n1
given:
  h: 0.8 m
  b: 4 cm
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
  N_sp: 703.712 kN
  N_sp': 221.869 kN
  N_sum: 925.581 kN
  beta: 0.315283
  V: 0.7296 m^3
  mass: 1.824 t
  sigma_b1: 28.4222 MPa
  sigma_b2: 39.7555 MPa
  edge_stresses_within_limit: false
printed:
  sigma_b1: 28.9 MPa
  sigma_b2: 40.5 MPa
gaps:
  "sigma_b1, sigma_b2":
    en: "The example rounds (4) and (5) to 617/𝔐 − 1.1 and 254/𝔐 − 1.4, for 613/𝔐 − 1.083 and 238/𝔐 − 1.31"
    ru: "В примере (4) и (5) округлены до 617/𝔐 − 1,1 и 254/𝔐 − 1,4 вместо 613/𝔐 − 1,083 и 238/𝔐 − 1,31"
tolerance: 0.01%
