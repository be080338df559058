title:
  en: "Opposite shear stresses whose sum would not crack the web either"
  ru: "Касательные напряжения разных знаков, сумма которых тоже не даёт трещин"
calculation: composite_cracking.inclined_cracks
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
  R_c_pr: 280 kgf/cm^2
  aggregate_c: dense
  grade_c: 500
  level: precast_centroid
  force: reaction
  P: 14 tf
  x: 22 cm
  M: 3.1 tf*m
  Q: 30.747 tf
  Q_max: 33.747 tf
  sigma_1_x: 46 kgf/cm^2
  sigma_1_y: 1.7 kgf/cm^2
  tau_1: -3.1 kgf/cm^2
verdict: pass
