# Expected values: 1.7, 2.2 to 2.5, table 3 and 5.2, worked out apart from the rules.
title:
  en: "M150 tank in a dry but aggressive medium"
  ru: "Резервуар из М150 в сухой агрессивной среде"
calculation: silicate.durability
given:
  grade: M150
  unit_weight: 1800 kgf/m^3
  member: internal
  form: flat
  heated: true
  indoor_humidity: 60 %
  aggressive: true
  water_supply: true
  exposure: saturated_cycling
  t_winter: -30 degC
  building_class: II
  water_grade: 8
expect:
  regime: dry
  bar_protection: coating
  grade_ok: false
  frost_grade_min: 150
  water_grade_min: 6
  frost_grade_ok: null
  water_grade_ok: true
  unit_weight_min: 1900 kgf/m^3
  unit_weight_ok: false
  cover_increase: 5 mm
tolerance: 0.01%
