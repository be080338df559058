title:
  en: "Temperature higher than the instruction covers"
  ru: "Температура выше области действия инструкции"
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
  t_winter: 50.5 degC
  building_class: II
refuse: "warmer than 1.1 allows"
refused_by: temperature_in_scope
