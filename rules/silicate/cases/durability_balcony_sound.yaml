title:
  en: "M200 balcony of a heated house in a wet zone"
  ru: "Балкон из М200 отапливаемого дома во влажной зоне"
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
expect:
  frost_grade_min: 75
  water_grade_ok: null
verdict: pass
