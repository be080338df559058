# The expected values come from a separate calculation.
title:
  en: Rib with its bars as drawn
  ru: Ребро с арматурой по чертежу
calculation: composite_cracking.normal_cracks
given:
  b_c: 15 cm
  h_c: 44 cm
  b_m: 150 cm
  h_m: 6 cm
  E_c: 300000 kgf/cm^2
  E_m: 240000 kgf/cm^2
  E_a: 1800000 kgf/cm^2
  R_c_r: 18 kgf/cm^2
  R_c_pr: 225 kgf/cm^2
  sigma_10: 9010 kgf/cm^2
  phi_c: 1.22
  phi_m: 2.35
  epsilon_c_u: 0.000272
  epsilon_m_u: 0.000325
  gamma_c: 2.3
  gamma_m: 3.65
  M_1: 2852.4 kgf*m
  M: 9335.1 kgf*m
  M_dl: 9335.1 kgf*m
  bars: 2Ø16 A-V
  cover: 52 mm
  bars': Ø6 A-I @200
  cover': 20 mm
expect:
  F_n: 4.0212 cm^2
  a_n: 6 cm
  F_a': 2.1206 cm^2
  a': 2.3 cm
  W_10: 5245.4 cm^3
tolerance: 0.05%
verdict: pass
