# Expected values: (5), (6) and 2.9, worked out apart from the rules.
title:
  en: "Unrounded strengths of M400"
  ru: "Неокруглённые сопротивления бетона М400"
calculation: silicate.strength_basis
given:
  grade: M400
expect:
  R_n: 301.6 kgf/cm^2
  R_pr_n_derived: 244.296 kgf/cm^2
  R_pr_derived: 141.312 kgf/cm^2
  R_pr_table: 140 kgf/cm^2
  R_p_derived: 9.87097 kgf/cm^2
  R_p_table: 9.9 kgf/cm^2
tolerance: 0.01%
