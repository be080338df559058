# Expected values: 1.7, 2.2 to 2.5, table 3 and 5.2, worked out apart from the rules.
title:
  en: "M150 bathroom floor of a dwelling"
  ru: "Перекрытие санузла жилого дома из М150"
calculation: silicate.durability
given:
  grade: M150
  unit_weight: 1800 kgf/m^3
  member: dwelling_bathroom_floor
  form: flat
  heated: true
  indoor_humidity: 60 %
  aggressive: false
  water_supply: false
  exposure: air_occasional
  t_winter: -70 degC
  building_class: II
  frost_grade: 75
expect:
  regime: dry
  bar_protection: none
  grade_ok: false
  frost_grade_min: 50
  water_grade_min: 0
  frost_grade_ok: true
  water_grade_ok: null
  unit_weight_min: 1800 kgf/m^3
  unit_weight_ok: true
  cover_increase: 0 mm
tolerance: 0.01%
