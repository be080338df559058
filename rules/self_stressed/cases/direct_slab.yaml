title: Slab in tension, with the axial forces at mid-depth by default
calculation: self_stressed.direct_method
given:
  b: 1000 mm
  h: 220 mm
  delta_sp: 0.11
  delta_sp': 0.95
  concrete_class: B45
  tension_class: none
  M_crc: 70 kN*m
  N_crc: 60 kN
  M_crc_I: 60 kN*m
  N_crc_I: 45 kN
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
  psi_sp: 0.81542
  psi_sp': 0.611441
  N_sp: 457.45 kN
  N_sp': 343.019 kN
  sigma_sp: 641.5 MPa
  A_sp: 713.095 mm^2
  A_sp': 534.713 mm^2
  N_0: 457.45 kN
  N_0': 343.019 kN
tolerance: 0.01%
