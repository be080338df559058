title:
  en: "Long-term force above the full one"
  ru: "Длительная продольная сила больше полной"
calculation: cracking.width
given:
  action: eccentric_compression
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
  a_lim1: 0.4 mm
  a_lim2: 0.3 mm
  A_s': 628 mm^2
  a': 40 mm
  N: 500 kN
  N_l: 501 kN
  e_0: 620 mm
refuse: "Long-term force above the full one"
refused_by: long_force_within_full
