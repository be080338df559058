title:
  en: "M150 slab declared to be in the open air"
  ru: "Плита из М150 на открытом воздухе"
calculation: silicate.durability
given:
  grade: M150
  unit_weight: 1900 kgf/m^3
  member: internal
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
  open_air: true
expect:
  regime: wet
verdict: fail
