title:
  en: "Slab in tension, with the axial forces off mid-depth"
  ru: "Растянутая плита с силами вне середины высоты"
calculation: self_stressed.direct_method
given:
  b: 1000 mm
  h: 220 mm
  delta_sp: 0.11
  delta_sp': 0.95
  delta_N: 0.45
  delta_N_I: 0.58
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
  psi_sp: 0.820795
  psi_sp': 0.603028
  N_sp: 460.466 kN
  N_sp': 338.299 kN
  sigma_sp: 641.5 MPa
  A_sp: 717.795 mm^2
  A_sp': 527.356 mm^2
  N_0: 460.466 kN
  N_0': 338.299 kN
tolerance: 0.01%
