# Expected values: 5.2 to 5.4, worked out apart from the rules.
title:
  en: "Column cast upright, in dry air"
  ru: "Колонна вертикального бетонирования в сухом воздухе"
calculation: silicate.detailing
given:
  heated: true
  indoor_humidity: 50 %
  aggressive: false
  cover_base: 20 mm
  cover: 20 mm
  bearing_panel: false
  d: 6 mm
  top_bars_cast_flat: false
expect:
  cover_min: 20 mm
  cover_ok: true
  vertical_steel_ok: null
  horizontal_steel_ok: null
  diameter_ok: true
  ties_ok: null
verdict: pass
tolerance: 0.01%
