title:
  en: "Liquid warmer than table 1 covers"
  ru: "Жидкость теплее, чем предусмотрено табл. 1"
calculation: silicate.liquid_aggression
given:
  pH: 7
  Mg: 10 mg/L
  CO2: 5 mg/L
  alkali: 0 g/L
  SO4: 100 mg/L
  partial_wetting: false
  liquid_temperature: 25.1 degC
refuse: "above 25 degC"
refused_by: temperature_in_table
