title:
  en: "Concrete lighter than any class"
  ru: "Бетон легче всех видов классификации"
calculation: silicate.classification
given:
  unit_weight: 1100 kgf/m^3
  binder_type: lime_sand
  aggregate: porous
  coarse_aggregate: false
  lime_hydration: 30 %
refuse: "the classes start above 1100 kgf/m^3"
refused_by: weight_class
