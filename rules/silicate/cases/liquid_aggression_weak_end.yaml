# Expected values: table 1 and its notes, worked out apart from the rules.
title:
  en: "Every indicator at the end of the weak band"
  ru: "Все показатели на верхней границе слабоагрессивной среды"
calculation: silicate.liquid_aggression
given:
  pH: 1
  Mg: 500 mg/L
  CO2: 50 mg/L
  alkali: 150 g/L
  SO4: 20000 mg/L
  partial_wetting: false
  liquid_temperature: 12 degC
expect:
  acid_aggression: weak
  magnesium_aggression: weak
  carbonic_aggression: weak
  alkali_aggression: weak
  sulphate_aggression: weak
  aggression: weak
tolerance: 0.01%
