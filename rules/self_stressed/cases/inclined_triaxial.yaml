title:
  en: "Steel in three directions, under a light load"
  ru: "Трёхосное армирование при малой нагрузке"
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
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  sigma_bx: 2.13396 MPa
  sigma_by: 2.32662 MPa
  sigma_bz: 1.76588 MPa
  sigma_con2_w: 273.721 MPa
  sigma_sw_net: 0 MPa
tolerance: 0.01%
