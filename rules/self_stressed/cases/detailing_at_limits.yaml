title:
  en: "Thick wall with every detail at its limit"
  ru: "Толстая стенка со всеми размерами на пределе"
calculation: self_stressed.detailing
given:
  h: 41 cm
  wetting_distance: 25 cm
  C: 180 mm
  d: 12 mm
  wholly_stretched: true
  l_taper: 280 mm
  h_taper: 140 mm
# Read off the limits that the clauses state.
verdict: incomplete
expect:
  core_is_wetted: true
  lap_sufficient: true
  taper_sufficient: true
  C_min: 180 mm
tolerance: 0.01%
