title:
  en: "Wall of 48 cm without ducts"
  ru: "Стенка 48 см без каналов"
calculation: self_stressed.detailing
given:
  h: 48 cm
  wetting_distance: 24 cm
  has_ducts: false
verdict: fail
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  ducts_provided: false
tolerance: 0.01%
