title:
  en: "Layer below the section"
  ru: "Ряд арматуры ниже сечения"
calculation: silicate.bar_stress
given:
  grade: M500
  load_duration: long
  h: 60 cm
  h_0i: 60.1 cm
  x: 45 cm
  sigma_0i: 2100 kgf/cm^2
  sigma_Ai: 5200 kgf/cm^2
refuse: "h_0i exceeds h"
refused_by: layer_inside
