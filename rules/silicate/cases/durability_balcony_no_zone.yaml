title:
  en: "Balcony of a heated house, with no climatic zone"
  ru: "Балкон отапливаемого дома, зона влажности не задана"
calculation: silicate.durability
given:
  grade: M150
  unit_weight: 1900 kgf/m^3
  member: facade_projection
  form: flat
  heated: true
  indoor_humidity: 55 %
  aggressive: false
  water_supply: false
  exposure: wetted_cycling
  t_winter: -30 degC
  building_class: II
  frost_grade: 75
expect:
  regime: null
  unit_weight_min: 1900 kgf/m^3
verdict: incomplete
