# Expected values: 1.7, 2.2 to 2.5, table 3 and 5.2, worked out apart from the rules.
title:
  en: "M150 slab in air just over 60 %"
  ru: "Плита из М150 при влажности чуть более 60 %"
calculation: silicate.durability
given:
  grade: M150
  unit_weight: 1799 kgf/m^3
  member: internal
  form: flat
  heated: true
  indoor_humidity: 60.3 %
  aggressive: false
  water_supply: false
  exposure: air_occasional
  t_winter: -40.2 degC
  building_class: I
  frost_grade: 50
expect:
  regime: normal
  bar_protection: measures
  grade_ok: false
  frost_grade_min: 75
  water_grade_min: 0
  frost_grade_ok: false
  water_grade_ok: null
  unit_weight_min: 1800 kgf/m^3
  unit_weight_ok: false
  cover_increase: 0 mm
tolerance: 0.01%
