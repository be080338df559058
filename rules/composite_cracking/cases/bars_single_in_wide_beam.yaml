title:
  en: One bar in a wide beam, taken as closely spaced
  ru: Один брусок в широкой балке принят часто расположенным
calculation: composite_cracking.embedded_bars
given:
  b: 40 cm
  h: 45 cm
  bar_count: 1
  b_c: 8 cm
  h_c: 8 cm
  l: 14 cm
  F_n: 0.785 cm^2
  sigma_10: 9000 kgf/cm^2
  E_c: 330000 kgf/cm^2
  E_m: 240000 kgf/cm^2
  E_a: 2000000 kgf/cm^2
  R_c_r: 20 kgf/cm^2
  epsilon_c_u: 0.0001
  epsilon_m_u: 0.0003
  gamma_c: 1.7
  gamma_m: 3.4
  M: 1 tf*m
expect:
  single_bar_reaches_faces: false
verdict: incomplete
