title:
  en: "Biaxial steel with a third direction"
  ru: "Двухосное армирование с третьим направлением"
calculation: self_stressed.inclined_cracks
given:
  self_stress_grade: Sp2
  cement: NC-40
  reinforcement: biaxial
  mu_x: 0.017
  mu_y: 0.0085
  k_e_x: 0.82
  mu_z: 0.003
refuse: mu_z is not zero
refused_by: directions_agree
