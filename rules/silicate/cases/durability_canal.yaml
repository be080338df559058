# Expected values: 1.7, 2.2 to 2.5, table 3 and 5.2, worked out apart from the rules.
title:
  en: "Lining of an irrigation canal"
  ru: "Облицовка оросительного канала"
calculation: silicate.durability
given:
  grade: M300
  unit_weight: 1800 kgf/m^3
  member: internal
  form: flat
  heated: false
  aggressive: false
  water_supply: true
  exposure: saturated_occasional
  t_winter: -12 degC
  building_class: II
  humidity_zone: dry
  water_grade: 4
expect:
  regime: dry
  bar_protection: none
  grade_ok: true
  frost_grade_min: 35
  water_grade_min: 4
  frost_grade_ok: null
  water_grade_ok: true
  unit_weight_min: 1700 kgf/m^3
  unit_weight_ok: true
  cover_increase: 0 mm
verdict: incomplete
tolerance: 0.01%
