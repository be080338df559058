title:
  en: "Member of a heated building, with a wet zone given"
  ru: "Элемент отапливаемого здания при заданной влажной зоне"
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
verdict: incomplete
