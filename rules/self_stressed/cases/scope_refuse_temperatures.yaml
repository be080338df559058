title:
  en: "Temperatures in the wrong order"
  ru: "Температуры переставлены местами"
calculation: self_stressed.applicability
given:
  concrete_type: light
  density: 1400 kg/m^3
  curing: steam
  t_min: 20 degC
  t_max: 10 degC
  sulphates: 5000 mg/L
  cement: NC-40
  self_stress_grade: Sp3
  frost_grade: 100
  water_grade: 12
  steel_class: Vr-I
  d: 3 mm
refuse: the lowest exceeds the highest
refused_by: temperatures_in_order
