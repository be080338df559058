title:
  en: "The chosen variant of the roof beam, on the example's figures"
  ru: "Выбранный вариант балки покрытия по числам примера"
calculation: self_stressed.beam_variant
source: self_stressed:ex3
given:
  h: 1 m
  b: 4 cm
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
verdict: pass
expect:
  N_sp: 526.23 kN
  N_sp': 133.036 kN
  N_sum: 659.266 kN
  beta: 0.252809
  V: 0.912 m^3
  mass: 2.28 t
  sigma_b1: 17.347 MPa
  sigma_b2: 24.6021 MPa
  edge_stresses_within_limit: true
printed:
  N_sp: 529 kN
  N_sp': 142 kN
  N_sum: 671 kN
  beta: 0.27
  mass: 2.28 t
  sigma_b1: 17.6 MPa
  sigma_b2: 25.0 MPa
gaps:
  "N_sp, N_sp', N_sum, beta, sigma_b1, sigma_b2":
    en: "The example rounds (4) and (5) to 617/𝔐 − 1.1 and 254/𝔐 − 1.4, for 613/𝔐 − 1.083 and 238/𝔐 − 1.31"
    ru: "В примере (4) и (5) округлены до 617/𝔐 − 1,1 и 254/𝔐 − 1,4 вместо 613/𝔐 − 1,083 и 238/𝔐 − 1,31"
tolerance: 0.01%
