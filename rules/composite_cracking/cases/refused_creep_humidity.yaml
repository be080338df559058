title:
  en: "Humidity below 40 %"
  ru: "Влажность ниже 40 %"
calculation: composite_cracking.creep_shrinkage
given:
  aggregate: dense
  grade: 560
  slump: 0.5 cm
  heat_treated: false
  E: 290000 kgf/cm^2
  strength_ratio: 1
  age: 36 day
  open_perimeter: 416 cm
  F: 800 cm^2
  humidity: 39 %
  growth: outdoor
  t: 250 day
refuse: table 3 starts at 40 %
refused_by: xi_4_creep
