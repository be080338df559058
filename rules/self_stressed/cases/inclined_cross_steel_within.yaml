title:
  en: "Steel across the web within its limit"
  ru: "Арматура по толщине стенки с допустимым напряжением"
calculation: self_stressed.inclined_cracks
given:
  self_stress_grade: Sp2
  cement: NC-40
  reinforcement: triaxial
  mu_x: 0.017
  mu_y: 0.0085
  k_e_x: 0.82
  mu_z: 0.003
  sigma_sw: 120 MPa
  R_s_ser: 785 MPa
  E_s: 190000 MPa
  concrete_class: B30
verdict: none
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  sigma_sp_max: 602.608 MPa
  prestress_within_limit: true
tolerance: 0.01%
