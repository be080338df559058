title:
  en: "Slab that needs no steel against cracking"
  ru: "Плита, которой арматура по трещиностойкости не нужна"
calculation: self_stressed.direct_method
given:
  b: 1000 mm
  h: 220 mm
  delta_sp: 0.11
  delta_sp': 0.95
  concrete_class: B45
  tension_class: none
  M_crc: 12 kN*m
  M_crc_I: 8 kN*m
  R_s_ser: 785 MPa
  sigma_s8: 95 MPa
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  F: 0.292
  B: 0.676
  F_I: 0.292
  B_I: 0.676
  Delta: 0.29568
  theta: 0.2628
  psi_sp: -0.622883
  psi_sp': -0.575843
  N_sp: -349.438 kN
  N_sp': -323.048 kN
  sigma_sp: 641.5 MPa
  A_sp: 0 mm^2
  A_sp': 0 mm^2
  N_0: 0 kN
  N_0': 0 kN
tolerance: 0.01%
