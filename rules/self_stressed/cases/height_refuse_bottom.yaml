title:
  en: "Optimum at which the bottom layer would push"
  ru: "Оптимум, при котором нижний ряд оказался бы сжат"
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
  M_crc: 20 kN*m
  N_crc: 60 kN
  M_crc_I: 260 kN*m
  N_crc_I: -40 kN
  self_stress_grade: Sp3
  cement: NC-40
  reinforcement: biaxial
  mu: 0.012
  k_e: 0.93
refuse: the force in S is negative
refused_by: both_layers_stretched
