title:
  en: "Wall of 48 cm with no word of ducts"
  ru: "Стенка 48 см без сведений о каналах"
calculation: self_stressed.detailing
given:
  h: 48 cm
  wetting_distance: 24 cm
verdict: incomplete
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  core_is_wetted: true
  ducts_provided: null
tolerance: 0.01%
