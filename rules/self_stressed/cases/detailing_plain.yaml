title:
  en: "Wall of 40 cm without joints"
  ru: "Стенка толщиной 40 см без стыков"
calculation: self_stressed.detailing
given:
  h: 40 cm
# Read off the limits that the clauses state.
verdict: none
expect:
  core_is_wetted: null
  lap_sufficient: null
  taper_sufficient: null
tolerance: 0.01%
