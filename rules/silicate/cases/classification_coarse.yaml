# Expected values: appendix 1 and 1.1, worked out apart from the rules.
title:
  en: "Heaviest coarse-grained concrete"
  ru: "Самый тяжёлый крупнозернистый бетон"
calculation: silicate.classification
given:
  unit_weight: 2500 kgf/m^3
  binder_type: lime_slag
  aggregate: dense
  coarse_aggregate: true
  lime_hydration: 90 %
expect:
  weight_class: heavy
  use_by_weight: all_bearing
  use_by_binder: unrestricted
  use_by_aggregate: heavier_concretes
  grain_class: coarse
  hydration_class: high
  use_by_hydration: unrestricted
  in_scope: false
tolerance: 0.01%
