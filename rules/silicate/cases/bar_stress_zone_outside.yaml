title:
  en: "Zone deeper than the section"
  ru: "Сжатая зона выше сечения"
calculation: silicate.bar_stress
given:
  grade: M500
  load_duration: long
  h: 60 cm
  h_0i: 54 cm
  x: 60.1 cm
  sigma_0i: 2100 kgf/cm^2
  sigma_Ai: 5200 kgf/cm^2
refuse: "x exceeds h"
refused_by: zone_inside
