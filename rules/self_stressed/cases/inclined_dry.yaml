title:
  en: "Web in dry service"
  ru: "Стенка в сухой среде"
calculation: self_stressed.inclined_cracks
given:
  self_stress_grade: Sp2
  cement: NC-40
  reinforcement: biaxial
  mu_x: 0.017
  mu_y: 0.0085
  k_e_x: 0.82
  sigma_sw: 290 MPa
  permanently_wet: false
verdict: incomplete
