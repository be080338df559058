title:
  en: "Prisms exactly at their grade"
  ru: "Призмы, точно отвечающие марке"
calculation: self_stressed.specimen
given:
  self_stress_grade: Sp2
  l: 400 mm
  Delta_1: 0.38 mm
  Delta_2: 0.43 mm
  Delta_3: 0.39 mm
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  R_bs_1: 1.9 MPa
  R_bs_2: 2.15 MPa
  R_bs_3: 1.95 MPa
  R_bs_mean: 2 MPa
  grade_reached: true
tolerance: 0.01%
