title:
  en: "Massive structure faced with fibre slabs"
  ru: "Массивное сооружение в плитах-оболочках с волокном"
calculation: self_stressed.applicability
given:
  concrete_type: heavy
  curing: natural
  t_min: -70 degC
  t_max: 50 degC
  sulphates: 5001 mg/L
  cement: NC-40
  self_stress_grade: Sp3
  frost_grade: 400
  steel_class: At-V
  fibre_facing: true
# Read off the limits that the clauses state.
expect:
  sulphates_resisted: true
  cement_suits_grade: true
  service_suits_grade: true
  frost_grade_admitted: true
  watertight: null
  steel_preferred: true
  steel_admitted: true
tolerance: 0.01%
