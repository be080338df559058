# Expected values: appendix 1 and 1.1, worked out apart from the rules.
title:
  en: "Lightest concrete that the rules cover"
  ru: "Самый лёгкий бетон, на который распространяется инструкция"
calculation: silicate.classification
given:
  unit_weight: 1700 kgf/m^3
  binder_type: lime_sand
  aggregate: dense
  coarse_aggregate: false
  lime_hydration: 20 %
expect:
  weight_class: light
  use_by_weight: mainly_envelope
  use_by_binder: unrestricted
  use_by_aggregate: heavier_concretes
  grain_class: fine
  hydration_class: unhydrated
  use_by_hydration: demanding
  in_scope: true
tolerance: 0.01%
