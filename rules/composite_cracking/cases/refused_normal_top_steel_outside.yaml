title:
  en: "Top steel on the underside of the topping"
  ru: "Верхняя арматура на нижней грани полки"
calculation: composite_cracking.normal_cracks
given:
  b_c: 18 cm
  h_c: 52 cm
  b_m: 110 cm
  h_m: 7 cm
  F_n: 5.66 cm^2
  a_n: 6.5 cm
  E_c: 330000 kgf/cm^2
  E_m: 260000 kgf/cm^2
  E_a: 1900000 kgf/cm^2
  R_c_r: 20 kgf/cm^2
  F_a': 4.52 cm^2
  a': 7 cm
  R_c_pr: 280 kgf/cm^2
  sigma_10: 8600 kgf/cm^2
  phi_c: 1.4
  phi_m: 2.1
  epsilon_c_u: 0.00018
  epsilon_m_u: 0.00036
  gamma_c: 2.4
  gamma_m: 3.3
  M_1: 4.5 tf*m
  M: 12 tf*m
  M_dl: 8 tf*m
refuse: the steel is not inside the topping
refused_by: steel_inside_topping
