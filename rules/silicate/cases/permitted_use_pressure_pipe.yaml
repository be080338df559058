# Expected values: 1.3, 1.4 and 2.6, worked out apart from the rules.
title:
  en: "Pressure pipe for clean water"
  ru: "Напорная труба для чистой воды"
calculation: silicate.permitted_use
given:
  heated: true
  indoor_humidity: 80 %
  lime_hydration: 95 %
  medium: harmless_water
  under_pressure: true
expect:
  use_ok: false
  hydration_ok: true
tolerance: 0.01%
