title:
  en: "I-beam with both axial forces and trimmed areas"
  ru: "Двутавр с двумя продольными силами и площадями без запаса"
calculation: self_stressed.direct_method
given:
  b: 80 mm
  h: 900 mm
  psi_f: 0.25
  psi_f': 0.75
  delta_f: 0.07
  delta_f': 0.04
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
  trim_reserve: true
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  F: 0.416375
  B: 0.849825
  F_I: 0.3651
  B_I: 0.772
  Delta: 0.522333
  theta: 0.532951
  psi_sp: 3.74588
  psi_sp': 1.04842
  N_sp: 687.743 kN
  N_sp': 192.491 kN
  sigma_sp: 641.5 MPa
  A_sp: 1039.92 mm^2
  A_sp': 291.062 mm^2
  N_0: 667.111 kN
  N_0': 186.716 kN
warns: [psi_sp]
tolerance: 0.01%
