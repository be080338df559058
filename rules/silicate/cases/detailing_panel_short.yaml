# Expected values: 5.2 to 5.4, worked out apart from the rules.
title:
  en: "Wall panel just short of every limit"
  ru: "Стеновая панель чуть ниже всех требований"
calculation: silicate.detailing
given:
  heated: true
  indoor_humidity: 80 %
  aggressive: false
  cover_base: 15 mm
  cover: 19.9 mm
  bearing_panel: true
  f_vertical: 0.299 cm^2/m
  f_horizontal: 0.299 cm^2/m
  d: 3.99 mm
  top_bars_cast_flat: true
  tie_spacing: 340 mm
expect:
  cover_min: 20 mm
  cover_ok: false
  vertical_steel_ok: false
  horizontal_steel_ok: false
  diameter_ok: false
  ties_ok: false
tolerance: 0.01%
