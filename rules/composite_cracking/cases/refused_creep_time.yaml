title:
  en: "Less than 10 days outdoors"
  ru: "Менее 10 суток на открытом воздухе"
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
  humidity: 83 %
  growth: outdoor
  t: 9 day
refuse: table 5 starts at 10 days
refused_by: share
