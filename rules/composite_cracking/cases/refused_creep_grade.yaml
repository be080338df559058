title:
  en: "Porous concrete above M400"
  ru: "Бетон на пористом заполнителе марки выше М400"
calculation: composite_cracking.creep_shrinkage
given:
  aggregate: porous
  grade: 410
  slump: 0.5 cm
  heat_treated: false
  E: 290000 kgf/cm^2
  strength_ratio: 1
  age: 36 day
  open_perimeter: 416 cm
  F: 800 cm^2
  humidity: 83 %
  growth: outdoor
  t: 250 day
refuse: table 2 ends at M400
refused_by: C_table
