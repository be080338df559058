title:
  en: "Wall of 48 cm with ducts"
  ru: "Стенка 48 см с каналами"
calculation: self_stressed.detailing
given:
  h: 48 cm
  wetting_distance: 24 cm
  has_ducts: true
verdict: pass
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  ducts_provided: true
tolerance: 0.01%
