# Expected values: appendix 1 and 1.1, worked out apart from the rules.
title:
  en: "Concrete on a fully hydrated waste binder"
  ru: "Бетон на полностью гидратированном вяжущем из отходов"
calculation: silicate.classification
given:
  unit_weight: 1801 kgf/m^3
  binder_type: lime_waste
  aggregate: porous
  coarse_aggregate: true
  lime_hydration: 90.5 %
expect:
  weight_class: medium_weight
  use_by_weight: mainly_bearing
  use_by_binder: mainly_plain
  use_by_aggregate: mainly_light
  grain_class: coarse
  hydration_class: full
  use_by_hydration: mainly_harmless
  in_scope: false
tolerance: 0.01%
