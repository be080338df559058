title:
  en: "First-stage moment above the cracking moment of the rib"
  ru: "Момент первой стадии выше момента трещинообразования ребра"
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
  h_c_star: 33 cm
  M_1T_star: 12 tf*m
  M_1: 12.01 tf*m
  M: 9 tf*m
refuse: formula (4) rises again beyond M_1T_star
refused_by: rib_carries_first_stage
