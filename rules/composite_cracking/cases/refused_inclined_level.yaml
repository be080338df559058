title:
  en: "Composite centroid above the precast element"
  ru: "Центр тяжести конструкции выше сборного элемента"
calculation: composite_cracking.inclined_cracks
given:
  b_c: 40 cm
  h_c: 16 cm
  b_m: 60 cm
  h_m: 30 cm
  F_n: 5.66 cm^2
  a_n: 5 cm
  E_c: 330000 kgf/cm^2
  E_m: 260000 kgf/cm^2
  E_a: 1900000 kgf/cm^2
  R_c_r: 20 kgf/cm^2
  R_c_pr: 280 kgf/cm^2
  aggregate_c: dense
  grade_c: 500
  level: composite_centroid
  force: reaction
  P: 14 tf
  x: 9 cm
  M: 3.1 tf*m
  Q: 24 tf
  Q_max: 26 tf
  sigma_1_x: 46 kgf/cm^2
  sigma_1_y: 1.7 kgf/cm^2
  tau_1: 3.2 kgf/cm^2
refuse: only the precast centroid applies
refused_by: level_applies
