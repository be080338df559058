# Expected values: 1.7, 2.2 to 2.5, table 3 and 5.2, worked out apart from the rules.
title:
  en: "External wall of a heated building"
  ru: "Наружная стена отапливаемого здания"
calculation: silicate.durability
given:
  grade: M150
  unit_weight: 1800 kgf/m^3
  member: external_envelope
  form: flat
  heated: true
  indoor_humidity: 60 %
  aggressive: false
  water_supply: false
  exposure: wetted_cycling
  t_winter: -20 degC
  building_class: II
expect:
  regime: dry
  bar_protection: none
  grade_ok: true
  frost_grade_min: null
  water_grade_min: null
  frost_grade_ok: null
  water_grade_ok: null
  unit_weight_min: 1800 kgf/m^3
  unit_weight_ok: true
  cover_increase: 0 mm
verdict: incomplete
tolerance: 0.01%
