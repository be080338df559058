title:
  en: "Column at a slenderness of exactly 35"
  ru: "Колонна с гибкостью ровно 35"
calculation: self_stressed.spiral_column
given:
  self_stress_grade: Sp3
  cement: NC-40
  reinforcement: triaxial
  mu: 0.013
  R_b: 25 MPa
  R_spiral: 4.1 MPa
  A_shell: 3700 mm^2
  A: 96200 mm^2
  sigma_y: 235 MPa
  l_0: 3.15 m
  r: 90 mm
# Worked out by a separate script, from the formulas and tables of the manual.
expect:
  R_bs: 2.4 MPa
  k_mu: 1.04472
  k_s: 1.5
  k_e: 1
  sigma_bp: 3.761 MPa
  cement_suits_grade: true
  m_s: 2.22566
  R_b_red: 34.1252 MPa
  k_A: 0.0384615
  R_sc: 223.81 MPa
  R_b_red_star: 41.4208 MPa
tolerance: 0.01%
