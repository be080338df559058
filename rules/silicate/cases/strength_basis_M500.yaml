# Expected values: (5), (6) and 2.9, worked out apart from the rules.
title:
  en: "Unrounded strengths of M500"
  ru: "Неокруглённые сопротивления бетона М500"
calculation: silicate.strength_basis
given:
  grade: M500
expect:
  R_n: 377 kgf/cm^2
  R_pr_n_derived: 301.6 kgf/cm^2
  R_pr_derived: 163.929 kgf/cm^2
  R_pr_table: 165 kgf/cm^2
  R_p_derived: 10.9677 kgf/cm^2
  R_p_table: 11 kgf/cm^2
tolerance: 0.01%
