# Expected values: 1.3, 1.4 and 2.6, worked out apart from the rules.
title:
  en: "Aggressive gas in wet air"
  ru: "Агрессивный газ во влажном воздухе"
calculation: silicate.permitted_use
given:
  heated: true
  indoor_humidity: 80 %
  lime_hydration: 90 %
  medium: gas
expect:
  use_ok: false
  hydration_ok: true
tolerance: 0.01%
