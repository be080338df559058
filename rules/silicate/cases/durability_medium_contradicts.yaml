title:
  en: "Aggressive gas in a medium declared harmless"
  ru: "Агрессивный газ в среде, заданной как неагрессивная"
calculation: silicate.durability
given:
  grade: M150
  unit_weight: 1900 kgf/m^3
  member: facade_projection
  form: flat
  heated: true
  indoor_humidity: 55 %
  humidity_zone: wet
  aggressive: false
  water_supply: false
  exposure: wetted_cycling
  t_winter: -30 degC
  building_class: II
  frost_grade: 75
  medium: gas
refuse: the two inputs contradict each other
refused_by: medium_agrees
