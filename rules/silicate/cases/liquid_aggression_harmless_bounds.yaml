# Expected values: table 1 and its notes, worked out apart from the rules.
title:
  en: "Every indicator at the end of the harmless band"
  ru: "Все показатели на верхней границе неагрессивной среды"
calculation: silicate.liquid_aggression
given:
  pH: 4.01
  Mg: 300 mg/L
  CO2: 20 mg/L
  alkali: 100 g/L
  SO4: 10000 mg/L
  partial_wetting: false
  liquid_temperature: 0 degC
expect:
  acid_aggression: none
  magnesium_aggression: none
  carbonic_aggression: none
  alkali_aggression: none
  sulphate_aggression: none
  aggression: none
tolerance: 0.01%
