title:
  en: "Short prisms that reach the design value but not the grade"
  ru: "Короткие призмы достигают расчётного значения, но не марки"
calculation: self_stressed.specimen
given:
  self_stress_grade: Sp2.5
  l: 300 mm
  Delta_1: 0.36 mm
  Delta_2: 0.39 mm
  Delta_3: 0.37 mm
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  R_bs_1: 2.4 MPa
  R_bs_2: 2.6 MPa
  R_bs_3: 2.46667 MPa
  R_bs_mean: 2.48889 MPa
  grade_reached: false
verdict: fail
tolerance: 0.01%
