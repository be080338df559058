# Expected values: appendix 1 and 1.1, worked out apart from the rules.
title:
  en: "Light concrete on porous sand"
  ru: "Лёгкий бетон на пористом песке"
calculation: silicate.classification
given:
  unit_weight: 1800 kgf/m^3
  binder_type: lime_sand
  aggregate: porous
  coarse_aggregate: false
  lime_hydration: 50 %
expect:
  weight_class: light
  use_by_weight: mainly_envelope
  use_by_binder: unrestricted
  use_by_aggregate: mainly_light
  grain_class: fine
  hydration_class: slight
  use_by_hydration: demanding
  in_scope: false
tolerance: 0.01%
