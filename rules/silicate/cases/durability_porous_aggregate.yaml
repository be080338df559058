title:
  en: "Balcony of a concrete on porous sand"
  ru: "Балкон из бетона на пористом песке"
calculation: silicate.durability
given:
  grade: M200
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
  aggregate: porous
verdict: incomplete
