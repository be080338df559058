title:
  en: "Joint of loops without its lap"
  ru: "Петлевой стык без нахлёстки"
calculation: self_stressed.detailing
given:
  h: 41 cm
  wetting_distance: 25 cm
  d: 12 mm
  wholly_stretched: true
  l_taper: 280 mm
  h_taper: 140 mm
  has_ducts: true
verdict: incomplete
