# Expected values: 1.3, 1.4 and 2.6, worked out apart from the rules.
title:
  en: "Aggressive dust in air at 75 %"
  ru: "Агрессивная пыль при влажности 75 %"
calculation: silicate.permitted_use
given:
  heated: true
  indoor_humidity: 75 %
  lime_hydration: 40 %
  medium: solid
expect:
  use_ok: true
  hydration_ok: true
tolerance: 0.01%
