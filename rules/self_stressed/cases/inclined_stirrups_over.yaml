title:
  en: "Overstressed stirrups"
  ru: "Перенапряжённые хомуты"
calculation: self_stressed.inclined_cracks
given:
  self_stress_grade: Sp2
  cement: NC-40
  reinforcement: biaxial
  mu_x: 0.017
  mu_y: 0.0085
  k_e_x: 0.82
  sigma_sw: 290 MPa
  R_s_ser: 235 MPa
verdict: fail
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  sigma_sp_max: 240.195 MPa
tolerance: 0.01%
