title:
  en: "Triaxial steel without a third direction"
  ru: "Трёхосное армирование без третьего направления"
calculation: self_stressed.inclined_cracks
given:
  self_stress_grade: Sp2
  cement: NC-40
  reinforcement: triaxial
  mu_x: 0.017
  mu_y: 0.0085
  k_e_x: 0.82
refuse: mu_z is zero
refused_by: directions_agree
