title:
  en: "Frost grade that does not exist"
  ru: "Несуществующая марка по морозостойкости"
calculation: silicate.durability
given:
  grade: M150
  unit_weight: 1800 kgf/m^3
  member: internal
  form: flat
  heated: true
  indoor_humidity: 60 %
  aggressive: false
  water_supply: false
  exposure: air_occasional
  t_winter: -20 degC
  building_class: II
  frost_grade: 60
refuse: "not a grade of 2.1"
refused_by: frost_grade_exists
