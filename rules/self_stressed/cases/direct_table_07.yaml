title:
  en: "Table 1 at gamma = 0.25, for overhangs of 0.35 and 0.8"
  ru: "Табл. 1 при γ = 0,25 и свесах 0,35 и 0,8"
calculation: self_stressed.direct_method
given:
  b: 80 mm
  h: 900 mm
  psi_f: 0.8
  psi_f': 0.35
  delta_f: 0.125
  delta_f': 0.125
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
  F: 0.3415
  B: 0.7565
  F_I: 0.3625
  B_I: 0.797
  N_sp: 755.902 kN
  N_sp': 247.944 kN
tolerance: 0.01%
