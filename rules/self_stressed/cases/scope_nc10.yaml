title:
  en: "Concrete on NC-10"
  ru: "Бетон на НЦ-10"
calculation: self_stressed.applicability
given:
  concrete_type: heavy
  curing: natural
  t_min: -70 degC
  t_max: 50 degC
  sulphates: 5001 mg/L
  cement: NC-10
  self_stress_grade: Sp1
  frost_grade: 400
  steel_class: At-V
  fibre_facing: true
verdict: pass
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  cement_suits_grade: true
tolerance: 0.01%
