# Expected values: 1.7, 2.2 to 2.5, table 3 and 5.2, worked out apart from the rules.
title:
  en: "M150 slab in dry air"
  ru: "Плита из М150 в сухом воздухе"
calculation: silicate.durability
given:
  grade: M150
  unit_weight: 1800 kgf/m^3
  member: internal
  form: flat
  heated: true
  indoor_humidity: 60 %
  aggressive: false
  water_supply: false
  exposure: air_occasional
  t_winter: -20 degC
  building_class: III
expect:
  regime: dry
  bar_protection: none
  grade_ok: true
  frost_grade_min: 0
  water_grade_min: 0
  frost_grade_ok: null
  water_grade_ok: null
  unit_weight_min: 1700 kgf/m^3
  unit_weight_ok: true
  cover_increase: 0 mm
tolerance: 0.01%
