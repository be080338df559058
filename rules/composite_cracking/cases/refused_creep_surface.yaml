title:
  en: "Massive member of porous concrete"
  ru: "Массивный элемент из бетона на пористом заполнителе"
calculation: composite_cracking.creep_shrinkage
given:
  aggregate: porous
  grade: 300
  slump: 0.5 cm
  heat_treated: false
  E: 290000 kgf/cm^2
  strength_ratio: 1
  age: 36 day
  open_perimeter: 39 cm
  F: 800 cm^2
  humidity: 83 %
  growth: outdoor
  t: 250 day
refuse: table 4 starts at 0.05 per cm
refused_by: xi_3_creep
