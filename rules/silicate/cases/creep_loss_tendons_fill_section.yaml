title:
  en: "Tendons as large as the section"
  ru: "Площадь напрягаемой арматуры равна площади сечения"
calculation: silicate.creep_loss
given:
  grade: M400
  binder: lime_sand
  humidity: 75 %
  E_a: 1900000 kgf/cm^2
  F_n: 1000 cm^2
  F_n': 150 cm^2
  F: 1150 cm^2
  I_p: 260000 cm^4
  e_0n: 14 cm
  y: 19 cm
  sigma_bn: 110 kgf/cm^2
refuse: "no concrete is left"
refused_by: tendons_fit
