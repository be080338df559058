title:
  en: "Heated wall of grade В2 in an aggressive medium"
  ru: "Стена отапливаемого здания марки В2 в агрессивной среде"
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
  water_grade: 2
expect:
  water_grade_min: 6
  water_grade_ok: false
verdict: fail
