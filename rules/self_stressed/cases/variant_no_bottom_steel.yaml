title:
  en: "Variant that needs no bottom steel"
  ru: "Вариант, которому не нужна нижняя арматура"
calculation: self_stressed.beam_variant
given:
  h: 1 m
  b: 4 cm
  psi_f: 0.3
  psi_f': 0.6
  delta_f: 0.06
  delta_f': 0.06
  delta_sp: 0.06
  delta_sp': 0.97
  M_crc: 20 kN*m
  M_crc_I: 150 kN*m
  R_bn: 36 MPa
  l: 12 m
  rho: 2500 kg/m^3
  tension_class: Bt2.4
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  N_sp: -34.7745 kN
  N_sp': 91.2861 kN
  N_sum: 56.5116 kN
  beta: null
  V: 0.912 m^3
  mass: 2.28 t
  sigma_b1: 4.12072 MPa
  sigma_b2: 6.56599 MPa
  edge_stresses_within_limit: true
tolerance: 0.01%
