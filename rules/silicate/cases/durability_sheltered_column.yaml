# Expected values: 1.7, 2.2 to 2.5, table 3 and 5.2, worked out apart from the rules.
title:
  en: "Sheltered crane column in the far north"
  ru: "Подкрановая колонна под навесом на Крайнем Севере"
calculation: silicate.durability
given:
  grade: M300
  unit_weight: 1800 kgf/m^3
  member: internal
  form: heavily_loaded_column
  heated: false
  aggressive: false
  water_supply: false
  exposure: air_cycling
  t_winter: -48 degC
  building_class: I
  humidity_zone: normal
  water_grade: 2
  frost_grade: 150
expect:
  regime: normal
  bar_protection: measures
  grade_ok: true
  frost_grade_min: 150
  water_grade_min: 4
  frost_grade_ok: true
  water_grade_ok: false
  unit_weight_min: 1800 kgf/m^3
  unit_weight_ok: true
  cover_increase: 0 mm
tolerance: 0.01%
