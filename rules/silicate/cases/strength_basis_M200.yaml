# Expected values: (5), (6) and 2.9, worked out apart from the rules.
title:
  en: "Unrounded strengths of M200"
  ru: "Неокруглённые сопротивления бетона М200"
calculation: silicate.strength_basis
given:
  grade: M200
expect:
  R_n: 150.8 kgf/cm^2
  R_pr_n_derived: 125.164 kgf/cm^2
  R_pr_derived: 75.8929 kgf/cm^2
  R_pr_table: 75 kgf/cm^2
  R_p_derived: 6.30645 kgf/cm^2
  R_p_table: 6.3 kgf/cm^2
tolerance: 0.01%
