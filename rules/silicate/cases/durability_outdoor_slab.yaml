title:
  en: "Slab in the rain, on a heated building"
  ru: "Плита под осадками на отапливаемом здании"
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
verdict: incomplete
