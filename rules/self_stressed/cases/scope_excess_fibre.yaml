title:
  en: "Too much fibre, and too thin a wire"
  ru: "Избыток волокна и слишком тонкая проволока"
calculation: self_stressed.applicability
given:
  concrete_type: heavy
  curing: natural
  t_min: -70 degC
  t_max: 50 degC
  sulphates: 5001 mg/L
  cement: NC-40
  self_stress_grade: Sp2
  frost_grade: 300
  steel_class: Vr-I
  d: 2.9 mm
  fibre: 2.01 %
# Read off the limits that the clauses state.
expect:
  sulphates_resisted: false
  cement_suits_grade: true
  service_suits_grade: true
  frost_grade_admitted: true
  watertight: null
  steel_preferred: false
  steel_admitted: false
tolerance: 0.01%
