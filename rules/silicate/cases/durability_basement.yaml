# Expected values: 1.7, 2.2 to 2.5, table 3 and 5.2, worked out apart from the rules.
title:
  en: "Basement wall in thawing ground"
  ru: "Стена подвала в оттаивающем грунте"
calculation: silicate.durability
given:
  grade: M200
  unit_weight: 1800 kgf/m^3
  member: basement_wall
  form: flat
  heated: true
  indoor_humidity: 60 %
  aggressive: false
  water_supply: false
  exposure: saturated_cycling
  t_winter: -50 degC
  building_class: III
  frost_grade: 300
expect:
  regime: dry
  bar_protection: none
  grade_ok: true
  frost_grade_min: 150
  water_grade_min: 2
  frost_grade_ok: true
  water_grade_ok: null
  unit_weight_min: 1800 kgf/m^3
  unit_weight_ok: true
  cover_increase: 0 mm
tolerance: 0.01%
