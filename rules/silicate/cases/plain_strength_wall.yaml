# Expected values: 3.1 and tables 6 and 7, worked out apart from the rules.
title:
  en: "Plain wall under long-term loads"
  ru: "Бетонная стена при длительных нагрузках"
calculation: silicate.plain_strength
given:
  grade: M250
  load_duration: long
expect:
  k: 1
  R_pr: 68.4 kgf/cm^2
  R_p: 5.184 kgf/cm^2
warns: [R_pr]
tolerance: 0.01%
