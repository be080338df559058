# Expected values: 1.7, 2.2 to 2.5, table 3 and 5.2, worked out apart from the rules.
title:
  en: "Balcony slab"
  ru: "Балконная плита"
calculation: silicate.durability
given:
  grade: M300
  unit_weight: 1900 kgf/m^3
  member: facade_projection
  form: flat
  heated: false
  aggressive: false
  water_supply: false
  exposure: wetted_cycling
  t_winter: -42 degC
  building_class: II
  humidity_zone: dry
  frost_grade: 200
expect:
  regime: dry
  bar_protection: none
  grade_ok: true
  frost_grade_min: 150
  water_grade_min: 2
  frost_grade_ok: true
  water_grade_ok: null
  unit_weight_min: 1900 kgf/m^3
  unit_weight_ok: true
  cover_increase: 0 mm
verdict: incomplete
tolerance: 0.01%
