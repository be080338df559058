title:
  en: "Winter colder than the instruction covers"
  ru: "Зимняя температура ниже области действия инструкции"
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
  t_winter: -70.5 degC
  building_class: II
refuse: "colder than 1.1 allows"
refused_by: temperature_in_scope
