title:
  en: "Winter temperature without its minus sign"
  ru: "Зимняя температура без знака минус"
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
  t_winter: 48 degC
  building_class: I
  humidity_zone: normal
  water_grade: 2
  frost_grade: 150
expect:
  water_grade_ok: true
verdict: incomplete
