title:
  en: "Unsuitable materials"
  ru: "Непригодные материалы"
calculation: self_stressed.applicability
given:
  concrete_type: light
  density: 1400 kg/m^3
  curing: steam
  t_min: -70 degC
  t_max: 50 degC
  sulphates: 5001 mg/L
  cement: NC-40
  self_stress_grade: Sp4
  frost_grade: 250
  water_grade: 11
  steel_class: Vr-I
  d: 5.1 mm
  fibre: 0.99 %
# Read off the limits that the clauses state.
expect:
  sulphates_resisted: false
  cement_suits_grade: true
  service_suits_grade: false
  frost_grade_admitted: false
  watertight: false
  steel_preferred: false
  steel_admitted: false
tolerance: 0.01%
