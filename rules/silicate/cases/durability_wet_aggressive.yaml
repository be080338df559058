title:
  en: "Wet aggressive medium of unstated kind"
  ru: "Влажная агрессивная среда неуказанного вида"
calculation: silicate.durability
given:
  grade: M200
  unit_weight: 1900 kgf/m^3
  member: facade_projection
  form: flat
  heated: true
  indoor_humidity: 55 %
  humidity_zone: wet
  aggressive: true
  water_supply: false
  exposure: wetted_cycling
  t_winter: -30 degC
  building_class: II
  frost_grade: 75
  water_grade: 6
expect:
  use_ok: null
verdict: incomplete
