title:
  en: Infill with a depth but no width
  ru: Заполнение с глубиной, но без ширины
calculation: composite_cracking.inclined_cracks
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
  aggregate_c: dense
  grade_c: 400
  h_w: 24 cm
  aggregate_m: dense
  grade_m: 200
  R_m_r: 11.5 kgf/cm^2
  R_m_pr: 115 kgf/cm^2
  level: composite_centroid
  force: reaction
  P: 15 tf
  x: 60 cm
  M: 5.25 tf*m
  Q: 7 tf
  Q_max: 7 tf
  sigma_1_x: 15 kgf/cm^2
  sigma_1_y: 0 kgf/cm^2
  tau_1: 0 kgf/cm^2
expect:
  infill_has_width: false
verdict: incomplete
