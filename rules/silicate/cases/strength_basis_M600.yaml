# Expected values: (5), (6) and 2.9, worked out apart from the rules.
title:
  en: "Unrounded strengths of M600"
  ru: "Неокруглённые сопротивления бетона М600"
calculation: silicate.strength_basis
given:
  grade: M600
expect:
  R_n: 452.4 kgf/cm^2
  R_pr_n_derived: 361.92 kgf/cm^2
  R_pr_derived: 185.786 kgf/cm^2
  R_pr_table: 185 kgf/cm^2
  R_p_derived: 12.0645 kgf/cm^2
  R_p_table: 12.1 kgf/cm^2
tolerance: 0.01%
