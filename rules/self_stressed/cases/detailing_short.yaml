title:
  en: "Thick wall with every detail just short"
  ru: "Толстая стенка, в которой все размеры чуть не проходят"
calculation: self_stressed.detailing
given:
  h: 40.1 cm
  wetting_distance: 25.1 cm
  C: 119 mm
  d: 12 mm
  wholly_stretched: false
  l_taper: 279 mm
  h_taper: 140 mm
# Read off the limits that the clauses state.
expect:
  core_is_wetted: false
  lap_sufficient: false
  taper_sufficient: false
  C_min: 120 mm
tolerance: 0.01%
