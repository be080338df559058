# Worked out by hand from the section properties.
title:
  en: "Rib whose top just cracks at transfer"
  ru: "Ребро, верх которого при обжатии едва трескается"
calculation: composite_cracking.normal_cracks
given:
  b_c: 15 cm
  h_c: 44 cm
  b_m: 150 cm
  h_m: 6 cm
  F_n: 3.64 cm^2
  a_n: 6 cm
  E_c: 300000 kgf/cm^2
  E_m: 240000 kgf/cm^2
  E_a: 1800000 kgf/cm^2
  R_c_r: 18 kgf/cm^2
  R_c_pr: 225 kgf/cm^2
  F_a': 0 cm^2
  a': 3 cm
  sigma_10: 9010 kgf/cm^2
  phi_c: 1.22
  phi_m: 2.35
  epsilon_c_u: 0.000272
  epsilon_m_u: 0.000325
  gamma_c: 2.3
  gamma_m: 3.65
  M_1: 1.1 tf*m
  M: 9335.1 kgf*m
  M_dl: 9335.1 kgf*m
expect:
  sigma_transfer: 31.964 kgf/cm^2
verdict: incomplete
