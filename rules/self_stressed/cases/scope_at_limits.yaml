title:
  en: "Light concrete at every limit of scope"
  ru: "Лёгкий бетон на всех границах области применения"
calculation: self_stressed.applicability
given:
  concrete_type: light
  density: 1400 kg/m^3
  curing: steam
  t_min: -70 degC
  t_max: 50 degC
  sulphates: 5000 mg/L
  cement: NC-40
  self_stress_grade: Sp3
  frost_grade: 100
  water_grade: 12
  steel_class: Vr-I
  d: 3 mm
# Read off the limits that the clauses state.
expect:
  sulphates_resisted: true
  cement_suits_grade: true
  service_suits_grade: true
  frost_grade_admitted: true
  watertight: true
  steel_preferred: true
  steel_admitted: true
warns: [steel_admitted]
tolerance: 0.01%
