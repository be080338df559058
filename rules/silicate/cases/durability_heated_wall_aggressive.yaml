# Expected values: 1.7, 2.2 to 2.5, table 3 and 5.2, worked out apart from the rules.
title:
  en: "External wall of a heated building in an aggressive medium"
  ru: "Наружная стена отапливаемого здания в агрессивной среде"
calculation: silicate.durability
given:
  grade: M200
  unit_weight: 1800 kgf/m^3
  member: external_envelope
  form: flat
  heated: true
  indoor_humidity: 60 %
  aggressive: true
  water_supply: true
  exposure: air_occasional
  t_winter: -20 degC
  building_class: II
expect:
  regime: dry
  bar_protection: coating
  grade_ok: true
  frost_grade_min: null
  water_grade_min: 6
  frost_grade_ok: null
  water_grade_ok: null
  unit_weight_min: 1900 kgf/m^3
  unit_weight_ok: false
  cover_increase: 5 mm
tolerance: 0.01%
