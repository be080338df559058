title:
  en: "Tapered end without its length"
  ru: "Торцевой участок без длины"
calculation: self_stressed.detailing
given:
  h: 41 cm
  wetting_distance: 25 cm
  C: 180 mm
  d: 12 mm
  wholly_stretched: true
  h_taper: 140 mm
  has_ducts: true
verdict: incomplete
