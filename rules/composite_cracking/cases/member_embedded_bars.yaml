# The expected values come from a separate calculation.
title:
  en: Precast bars with their steel as drawn
  ru: Бруски с арматурой по чертежу
calculation: composite_cracking.embedded_bars
given:
  b: 40 cm
  h: 45 cm
  bar_count: 3
  b_c: 8 cm
  h_c: 8 cm
  l: 14 cm
  sigma_10: 9000 kgf/cm^2
  E_c: 330000 kgf/cm^2
  E_m: 240000 kgf/cm^2
  E_a: 2000000 kgf/cm^2
  R_c_r: 20 kgf/cm^2
  epsilon_c_u: 0.0001
  epsilon_m_u: 0.0003
  gamma_c: 1.7
  gamma_m: 3.4
  M: 6 tf*m
  bars: 1Ø12 A-V
expect:
  F_n: 1.131 cm^2
tolerance: 0.05%
