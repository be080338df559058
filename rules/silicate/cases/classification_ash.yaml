# Expected values: appendix 1 and 1.1, worked out apart from the rules.
title:
  en: "Concrete on a lime and ash binder"
  ru: "Бетон на известково-зольном вяжущем"
calculation: silicate.classification
given:
  unit_weight: 2200 kgf/m^3
  binder_type: lime_ash
  aggregate: dense
  coarse_aggregate: false
  lime_hydration: 70 %
expect:
  weight_class: medium_weight
  use_by_weight: mainly_bearing
  use_by_binder: mainly_plain
  use_by_aggregate: heavier_concretes
  grain_class: fine
  hydration_class: moderate
  use_by_hydration: unrestricted
  in_scope: false
tolerance: 0.01%
