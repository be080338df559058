title:
  en: "Bars closer than their width"
  ru: "Шаг брусков меньше их ширины"
calculation: composite_cracking.embedded_bars
given:
  b: 70 cm
  h: 50 cm
  bar_count: 3
  b_c: 7 cm
  h_c: 9 cm
  l: 6.9 cm
  F_n: 1.13 cm^2
  sigma_10: 7800 kgf/cm^2
  E_c: 350000 kgf/cm^2
  E_m: 265000 kgf/cm^2
  E_a: 1900000 kgf/cm^2
  R_c_r: 21 kgf/cm^2
  epsilon_c_u: 0.00012
  epsilon_m_u: 0.00034
  gamma_c: 1.8
  gamma_m: 3.1
  M: 9 tf*m
refuse: the bars overlap
refused_by: bars_apart
