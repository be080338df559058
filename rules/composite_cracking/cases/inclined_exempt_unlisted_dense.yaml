title:
  en: Exempt level in dense concrete of a grade outside table 1
  ru: 'Расчёт не нужен, марки нет в таблице 1: плотный заполнитель'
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
  grade_c: 450
  b_w: 0 cm
  h_w: 0 cm
  aggregate_m: dense
  grade_m: 200
  R_m_r: 11.5 kgf/cm^2
  R_m_pr: 115 kgf/cm^2
  level: precast_centroid
  force: reaction
  P: 9.2 tf
  x: 35 cm
  M: 3.22 tf*m
  Q: 7 tf
  Q_max: 7 tf
  sigma_1_x: 48.098 kgf/cm^2
  sigma_1_y: 0 kgf/cm^2
  tau_1: 0 kgf/cm^2
expect:
  exempt: true
  sigma_c_gr_limit: null
verdict: pass
