title:
  en: "Long-term moment above the full one, with only the long-term check asked for"
  ru: "Длительный момент больше полного, запрошена только длительная проверка"
calculation: cracking.width
given:
  action: bending
  category: 3
  b: 250 mm
  h: 600 mm
  A_s: 1473 mm^2
  a: 50 mm
  steel: ribbed_bar
  d: 25 mm
  E_s: 200000 MPa
  E_b: 30000 MPa
  R_b_ser: 18.5 MPa
  M: 190 kN*m
  M_l: 191 kN*m
  a_lim1: 0.4 mm
  a_lim2: 0.3 mm
find: [long_term_ok]
refuse: "Long-term moment above the full one"
refused_by: long_moment_within_full
