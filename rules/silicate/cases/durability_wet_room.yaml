# Expected values: 1.7, 2.2 to 2.5, table 3 and 5.2, worked out apart from the rules.
title:
  en: "Crane column of M250 in air just over 75 %"
  ru: "Подкрановая колонна из М250 при влажности чуть более 75 %"
calculation: silicate.durability
given:
  grade: M250
  unit_weight: 1800 kgf/m^3
  member: internal
  form: heavily_loaded_column
  heated: true
  indoor_humidity: 75.4 %
  aggressive: false
  water_supply: false
  exposure: air_occasional
  t_winter: -5.02 degC
  building_class: I
  frost_grade: 500
expect:
  regime: wet
  bar_protection: coating
  grade_ok: false
  frost_grade_min: 35
  water_grade_min: 0
  frost_grade_ok: true
  water_grade_ok: null
  unit_weight_min: 1900 kgf/m^3
  unit_weight_ok: false
  cover_increase: 5 mm
tolerance: 0.01%
