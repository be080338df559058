title:
  en: "Concrete lighter than the instruction covers"
  ru: "Бетон легче допускаемого инструкцией"
calculation: silicate.durability
given:
  grade: M150
  unit_weight: 1699 kgf/m^3
  member: internal
  form: flat
  heated: true
  indoor_humidity: 60 %
  aggressive: false
  water_supply: false
  exposure: air_occasional
  t_winter: -20 degC
  building_class: II
refuse: "lighter than 1.1 allows"
refused_by: unit_weight_in_scope
