title:
  en: "Concrete loaded below 0.6 of its grade"
  ru: "Бетон загружен при прочности ниже 0,6 марки"
calculation: composite_cracking.creep_shrinkage
given:
  aggregate: dense
  grade: 560
  slump: 0.5 cm
  heat_treated: false
  E: 290000 kgf/cm^2
  strength_ratio: 0.59
  age: 36 day
  open_perimeter: 416 cm
  F: 800 cm^2
  humidity: 83 %
  growth: outdoor
  t: 250 day
refuse: table 3 starts at 0.6
refused_by: xi_1
