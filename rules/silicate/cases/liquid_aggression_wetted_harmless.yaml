# Expected values: table 1 and its notes, worked out apart from the rules.
title:
  en: "Periodic wetting by sulphates at 600 mg/L"
  ru: "Периодическое смачивание при 600 мг/л сульфатов"
calculation: silicate.liquid_aggression
given:
  pH: 7
  Mg: 10 mg/L
  CO2: 5 mg/L
  alkali: 0 g/L
  SO4: 600 mg/L
  partial_wetting: true
  liquid_temperature: 12 degC
expect:
  acid_aggression: none
  magnesium_aggression: none
  carbonic_aggression: none
  alkali_aggression: none
  sulphate_aggression: none
  aggression: none
tolerance: 0.01%
