title:
  en: "Most fibre in the cover, and the top grade of NC-40 in water"
  ru: "Максимум волокна и наивысшая марка на НЦ-40 в воде"
calculation: self_stressed.applicability
given:
  concrete_type: heavy
  curing: natural
  t_min: -70 degC
  t_max: 50 degC
  sulphates: 5001 mg/L
  cement: NC-40
  self_stress_grade: Sp4
  frost_grade: 200
  steel_class: K-7
  fibre: 2 %
  permanently_wet: true
# Read off the limits that the clauses state.
expect:
  sulphates_resisted: true
  cement_suits_grade: true
  service_suits_grade: true
  frost_grade_admitted: true
  watertight: null
  steel_preferred: false
  steel_admitted: true
tolerance: 0.01%
