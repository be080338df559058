# Expected values: 1.3, 1.4 and 2.6, worked out apart from the rules.
title:
  en: "Open drain for aggressive water"
  ru: "Открытый лоток для агрессивной воды"
calculation: silicate.permitted_use
given:
  heated: true
  indoor_humidity: 80 %
  lime_hydration: 95 %
  medium: aggressive_water
  under_pressure: false
expect:
  use_ok: true
  hydration_ok: false
tolerance: 0.01%
