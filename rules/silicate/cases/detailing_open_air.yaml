title:
  en: "Outdoor column of a heated building in a wet zone"
  ru: "Наружная колонна отапливаемого здания во влажной зоне"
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
  humidity_zone: wet
  open_air: true
expect:
  cover_min: 25 mm
verdict: fail
