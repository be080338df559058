# Expected values: 1.7, 2.2 to 2.5, table 3 and 5.2, worked out apart from the rules.
title:
  en: "External wall of an unheated store"
  ru: "Наружная стена неотапливаемого склада"
calculation: silicate.durability
given:
  grade: M150
  unit_weight: 1800 kgf/m^3
  member: external_envelope
  form: flat
  heated: false
  aggressive: false
  water_supply: false
  exposure: air_cycling
  t_winter: -40 degC
  building_class: I
  humidity_zone: dry
  water_grade: 2
  frost_grade: 100
expect:
  regime: dry
  bar_protection: none
  grade_ok: true
  frost_grade_min: 75
  water_grade_min: 2
  frost_grade_ok: true
  water_grade_ok: true
  unit_weight_min: 1800 kgf/m^3
  unit_weight_ok: true
  cover_increase: 0 mm
tolerance: 0.01%
