title:
  en: "Web with stirrups"
  ru: "Стенка с хомутами"
calculation: self_stressed.inclined_cracks
given:
  self_stress_grade: Sp2
  cement: NC-40
  reinforcement: biaxial
  mu_x: 0.017
  mu_y: 0.0085
  k_e_x: 0.82
  sigma_sw: 290 MPa
# Worked out by a separate script, from the formulas and tables of the manual.
verdict: none
expect:
  sigma_bx: 1.70717 MPa
  sigma_by: 1.8613 MPa
  sigma_bz: 0 MPa
  sigma_con2_w: 218.976 MPa
  sigma_sw_net: 71.0235 MPa
tolerance: 0.01%
