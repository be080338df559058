title:
  en: "Least fibre in the cover, and the top grade of NC-20 in air"
  ru: "Минимум волокна и наивысшая марка на НЦ-20 на воздухе"
calculation: self_stressed.applicability
given:
  concrete_type: heavy
  curing: natural
  t_min: -70 degC
  t_max: 50 degC
  sulphates: 5001 mg/L
  cement: NC-20
  self_stress_grade: Sp2
  frost_grade: 150
  steel_class: V-I
  d: 5 mm
  fibre: 1 %
# Read off the limits that the clauses state.
expect:
  sulphates_resisted: true
  cement_suits_grade: true
  service_suits_grade: false
  frost_grade_admitted: true
  watertight: null
  steel_preferred: true
  steel_admitted: true
tolerance: 0.01%
