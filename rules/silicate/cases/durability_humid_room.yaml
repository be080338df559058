# Expected values: 1.7, 2.2 to 2.5, table 3 and 5.2, worked out apart from the rules.
title:
  en: "Slab in air at 75 %"
  ru: "Плита при влажности 75 %"
calculation: silicate.durability
given:
  grade: M200
  unit_weight: 1800 kgf/m^3
  member: internal
  form: flat
  heated: true
  indoor_humidity: 75 %
  aggressive: false
  water_supply: false
  exposure: air_occasional
  t_winter: -5 degC
  building_class: I
  frost_grade: 400
expect:
  regime: normal
  bar_protection: measures
  grade_ok: true
  frost_grade_min: 25
  water_grade_min: 0
  frost_grade_ok: true
  water_grade_ok: null
  unit_weight_min: 1800 kgf/m^3
  unit_weight_ok: true
  cover_increase: 0 mm
tolerance: 0.01%
