title:
  en: "Uncracked part deeper than the rib"
  ru: "Сохранившаяся часть выше ребра"
calculation: composite_cracking.initial_cracks
given:
  b_c: 18 cm
  h_c: 52 cm
  b_m: 110 cm
  h_m: 7 cm
  F_n: 5.66 cm^2
  a_n: 6.5 cm
  E_c: 330000 kgf/cm^2
  E_m: 260000 kgf/cm^2
  E_a: 1900000 kgf/cm^2
  R_c_r: 20 kgf/cm^2
  sigma_10: 8600 kgf/cm^2
  h_c_star: 52.1 cm
  M_1T_star: 12 tf*m
  M_1: 4.5 tf*m
  M: 9 tf*m
refuse: h_c_star exceeds h_c
refused_by: intact_part_inside
