title:
  en: "Web whose stirrup stress is not given"
  ru: "Стенка без заданного напряжения в хомутах"
calculation: self_stressed.inclined_cracks
given:
  self_stress_grade: Sp2
  cement: NC-40
  reinforcement: biaxial
  mu_x: 0.017
  mu_y: 0.0085
  k_e_x: 0.82
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  sigma_by: 1.8613 MPa
  sigma_sw_net: null
tolerance: 0.01%
