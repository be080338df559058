# Expected values: 1.7, 2.2 to 2.5, table 3 and 5.2, worked out apart from the rules.
title:
  en: "Water intake that table 3 rates above the note"
  ru: "Водозабор, для которого табл. 3 строже примечания"
calculation: silicate.durability
given:
  grade: M400
  unit_weight: 1800 kgf/m^3
  member: internal
  form: flat
  heated: false
  aggressive: false
  water_supply: true
  exposure: saturated_cycling
  t_winter: -44 degC
  building_class: I
  humidity_zone: wet
  water_grade: 6
expect:
  regime: wet
  bar_protection: coating
  grade_ok: true
  frost_grade_min: 300
  water_grade_min: 6
  frost_grade_ok: null
  water_grade_ok: true
  unit_weight_min: 1900 kgf/m^3
  unit_weight_ok: false
  cover_increase: 5 mm
tolerance: 0.01%
