title:
  en: "Optimal depth of an I-beam with both axial forces"
  ru: "Оптимальная высота двутавра с двумя продольными силами"
calculation: self_stressed.optimal_height
given:
  b: 80 mm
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
  M_crc: 330 kN*m
  N_crc: 60 kN
  M_crc_I: 260 kN*m
  N_crc_I: -40 kN
  self_stress_grade: Sp3
  cement: NC-40
  reinforcement: biaxial
  mu: 0.012
  k_e: 0.93
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  R_bs: 2.4 MPa
  k_mu: 1.0317
  k_s: 1.2
  k_e: 0.93
  sigma_bp: 2.76331 MPa
  cement_suits_grade: true
  h: 1165.08 mm
  F: 0.416375
  B: 0.849825
  F_I: 0.3651
  B_I: 0.772
  Delta: 0.522333
  theta: 0.532951
  psi_sp: 0.94033
  psi_sp': 0.14332
  N_sp: 223.494 kN
  N_sp': 34.0637 kN
tolerance: 0.01%
