title:
  en: "Long-term force above the full one, with only the long-term check asked for"
  ru: "Длительная продольная сила больше полной, запрошена только длительная проверка"
calculation: cracking.width
given:
  action: eccentric_tension
  category: 3
  b: 1000 mm
  h: 400 mm
  A_s: 3140 mm^2
  a: 60 mm
  a_2: 40 mm
  A_s': 565 mm^2
  a': 35 mm
  steel: ribbed_bar
  d: 20 mm
  E_s: 200000 MPa
  E_b: 30000 MPa
  R_b_ser: 18.5 MPa
  N: 200 kN
  N_l: 201 kN
  e_0: 700 mm
  a_lim1: 0.3 mm
  a_lim2: 0.2 mm
find: [long_term_ok]
refuse: "Long-term force above the full one"
refused_by: long_force_within_full
