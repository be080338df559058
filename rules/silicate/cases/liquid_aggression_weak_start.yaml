# Expected values: table 1 and its notes, worked out apart from the rules.
title:
  en: "Every indicator at the start of the weak band"
  ru: "Все показатели на нижней границе слабоагрессивной среды"
calculation: silicate.liquid_aggression
given:
  pH: 4
  Mg: 301 mg/L
  CO2: 20.1 mg/L
  alkali: 100.5 g/L
  SO4: 10010 mg/L
  partial_wetting: false
  liquid_temperature: 25 degC
expect:
  acid_aggression: weak
  magnesium_aggression: weak
  carbonic_aggression: weak
  alkali_aggression: weak
  sulphate_aggression: weak
  aggression: weak
tolerance: 0.01%
