# Expected values: appendix 1 and 1.1, worked out apart from the rules.
title:
  en: "Concrete just too light for the rules"
  ru: "Бетон чуть легче допускаемого инструкцией"
calculation: silicate.classification
given:
  unit_weight: 1699 kgf/m^3
  binder_type: lime_slag
  aggregate: dense
  coarse_aggregate: false
  lime_hydration: 20.5 %
expect:
  weight_class: light
  use_by_weight: mainly_envelope
  use_by_binder: unrestricted
  use_by_aggregate: heavier_concretes
  grain_class: fine
  hydration_class: slight
  use_by_hydration: demanding
  in_scope: false
tolerance: 0.01%
