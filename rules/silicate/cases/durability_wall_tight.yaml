title:
  en: "Heated wall of grade В6, with the grades of the base norm"
  ru: "Стена отапливаемого здания марки В6, с марками по СНиП"
calculation: silicate.durability
given:
  grade: M300
  unit_weight: 1900 kgf/m^3
  member: external_envelope
  form: flat
  heated: true
  indoor_humidity: 55 %
  aggressive: true
  water_supply: false
  exposure: air_cycling
  t_winter: -30 degC
  building_class: II
  water_grade: 6
  frost_grade: 50
  frost_grade_base: 50
  water_grade_base: 2
expect:
  frost_grade_min: 50
  water_grade_min: 6
verdict: pass
