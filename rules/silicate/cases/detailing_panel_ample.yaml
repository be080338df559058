# Expected values: 5.2 to 5.4, worked out apart from the rules.
title:
  en: "Wall panel with room to spare"
  ru: "Стеновая панель с запасом"
calculation: silicate.detailing
given:
  heated: true
  indoor_humidity: 80 %
  aggressive: false
  cover_base: 15 mm
  cover: 25 mm
  bearing_panel: true
  f_vertical: 0.5 cm^2/m
  f_horizontal: 0.4 cm^2/m
  d: 5 mm
  top_bars_cast_flat: true
  tie_spacing: 340 mm
expect:
  cover_min: 20 mm
  cover_ok: true
  vertical_steel_ok: true
  horizontal_steel_ok: true
  diameter_ok: true
  ties_ok: true
tolerance: 0.01%
