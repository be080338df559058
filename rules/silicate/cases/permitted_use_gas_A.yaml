# Expected values: 1.3, 1.4 and 2.6, worked out apart from the rules.
title:
  en: "Gases of group A in wet air"
  ru: "Газы группы А во влажном воздухе"
calculation: silicate.permitted_use
given:
  heated: true
  indoor_humidity: 80 %
  lime_hydration: 95 %
  medium: gas_A
expect:
  use_ok: true
  hydration_ok: false
tolerance: 0.01%
