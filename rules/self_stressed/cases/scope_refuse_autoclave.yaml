title:
  en: "Autoclaved concrete"
  ru: "Автоклавный бетон"
calculation: self_stressed.applicability
given:
  concrete_type: light
  density: 1400 kg/m^3
  curing: autoclave
  t_min: -70 degC
  t_max: 50 degC
  sulphates: 5000 mg/L
  cement: NC-40
  self_stress_grade: Sp3
  frost_grade: 100
  water_grade: 12
  steel_class: Vr-I
  d: 3 mm
refuse: curing under pressure is not covered
refused_by: curing_covered
