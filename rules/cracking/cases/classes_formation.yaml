# The expected values come from a separate calculation.
title:
  en: Classes in place of strengths and moduli
  ru: Классы вместо сопротивлений и модулей
calculation: cracking.formation
given:
  b: 250 mm
  h: 500 mm
  a: 35 mm
  A_s: 942.48 mm^2
  concrete_class: B25
  heat_treated: false
  steel_class: А-III
  stage: service
  action: bending
  M: 20 kN*m
expect:
  M_crc: 33.649 kN*m
tolerance: 0.05%
verdict: pass
