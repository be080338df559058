title:
  en: "Short prisms that reach the grade"
  ru: "Короткие призмы, достигшие марки"
calculation: self_stressed.specimen
given:
  self_stress_grade: Sp1.5
  l: 300 mm
  Delta_1: 0.31 mm
  Delta_2: 0.34 mm
  Delta_3: 0.29 mm
verdict: incomplete
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  grade_reached: true
tolerance: 0.01%
