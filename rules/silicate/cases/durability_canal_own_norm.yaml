title:
  en: "Canal lining whose own norm asks for more frost resistance"
  ru: "Облицовка канала, для которой свои нормы строже по морозостойкости"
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
  frost_grade: 75
  frost_grade_base: 100
expect:
  frost_grade_min: 100
  frost_grade_ok: false
verdict: fail
