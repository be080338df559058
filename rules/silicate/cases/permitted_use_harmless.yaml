# Expected values: 1.3, 1.4 and 2.6, worked out apart from the rules.
title:
  en: "Wet but harmless air"
  ru: "Влажный неагрессивный воздух"
calculation: silicate.permitted_use
given:
  heated: true
  indoor_humidity: 80 %
  lime_hydration: 95 %
  medium: harmless
expect:
  use_ok: true
  hydration_ok: true
verdict: pass
tolerance: 0.01%
