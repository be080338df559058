# Expected values: table 1 and its notes, worked out apart from the rules.
title:
  en: "Every indicator just in the strong band"
  ru: "Все показатели в начале сильноагрессивной среды"
calculation: silicate.liquid_aggression
given:
  pH: 0.995
  Mg: 501 mg/L
  CO2: 50.2 mg/L
  alkali: 150.5 g/L
  SO4: 20020 mg/L
  partial_wetting: false
  liquid_temperature: 12 degC
expect:
  acid_aggression: strong
  magnesium_aggression: strong
  carbonic_aggression: strong
  alkali_aggression: strong
  sulphate_aggression: strong
  aggression: strong
tolerance: 0.01%
