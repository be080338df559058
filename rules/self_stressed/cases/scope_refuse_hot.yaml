title:
  en: "Service that is too hot"
  ru: "Слишком высокая температура эксплуатации"
calculation: self_stressed.applicability
given:
  concrete_type: light
  density: 1400 kg/m^3
  curing: steam
  t_min: -70 degC
  t_max: 50.5 degC
  sulphates: 5000 mg/L
  cement: NC-40
  self_stress_grade: Sp3
  frost_grade: 100
  water_grade: 12
  steel_class: Vr-I
  d: 3 mm
refuse: hotter than 50 °C
refused_by: temperature_covered
