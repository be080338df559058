title:
  en: "Watertightness grade that does not exist"
  ru: "Несуществующая марка по водонепроницаемости"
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
  water_grade: 5
refuse: "not a grade of 2.1"
refused_by: water_grade_exists
