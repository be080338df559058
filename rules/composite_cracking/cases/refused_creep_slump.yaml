title:
  en: "Slump above 10 cm"
  ru: "Осадка конуса больше 10 см"
calculation: composite_cracking.creep_shrinkage
given:
  aggregate: dense
  grade: 560
  slump: 10.5 cm
  heat_treated: false
  E: 290000 kgf/cm^2
  strength_ratio: 1
  age: 36 day
  open_perimeter: 416 cm
  F: 800 cm^2
  humidity: 83 %
  growth: outdoor
  t: 250 day
refuse: table 1 ends at 10 cm
refused_by: C_table
