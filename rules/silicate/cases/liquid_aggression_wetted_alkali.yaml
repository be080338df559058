# Expected values: table 1 and its notes, worked out apart from the rules.
title:
  en: "Periodic wetting by a trace of alkali"
  ru: "Периодическое смачивание раствором со следами щёлочи"
calculation: silicate.liquid_aggression
given:
  pH: 9
  Mg: 10 mg/L
  CO2: 0 mg/L
  alkali: 0.5 g/L
  SO4: 100 mg/L
  partial_wetting: true
  liquid_temperature: 12 degC
expect:
  acid_aggression: none
  magnesium_aggression: none
  carbonic_aggression: none
  alkali_aggression: none
  sulphate_aggression: none
  aggression: strong
tolerance: 0.01%
