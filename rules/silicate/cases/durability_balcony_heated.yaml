title:
  en: "M150 balcony of a heated house in a wet zone"
  ru: "Балкон из М150 отапливаемого дома во влажной зоне"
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
expect:
  regime: wet
  bar_protection: coating
  cover_increase: 5 mm
  grade_ok: false
verdict: fail
