title:
  en: "Unlisted steel, and too high a grade for NC-20"
  ru: "Арматура вне перечня и слишком высокая марка для НЦ-20"
calculation: self_stressed.applicability
given:
  concrete_type: heavy
  curing: natural
  t_min: -70 degC
  t_max: 50 degC
  sulphates: 300 mg/L
  cement: NC-20
  self_stress_grade: Sp4
  frost_grade: 500
  steel_class: other
# Read off the limits that the clauses state.
expect:
  sulphates_resisted: true
  cement_suits_grade: false
  service_suits_grade: true
  frost_grade_admitted: true
  watertight: null
  steel_preferred: false
  steel_admitted: false
tolerance: 0.01%
