title:
  en: "Edges that hold only with a negative steel force"
  ru: "Грани проходят лишь при отрицательном усилии в арматуре"
calculation: self_stressed.beam_variant
given:
  h: 1 m
  b: 6 cm
  R_bt_ser: 3.3 MPa
  gamma: 0.15
  psi_f: 0.3
  psi_f': 0.6
  delta_f: 0.06
  delta_f': 0.06
  delta_sp: 0.06
  delta_sp': 0.97
  M_crc: 425 kN*m
  M_crc_I: 0 kN*m
  R_bn: 14 MPa
  l: 12 m
  rho: 2500 kg/m^3
verdict: incomplete
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  edge_stresses_within_limit: true
tolerance: 0.01%
