title:
  en: "Small eccentricity without top steel"
  ru: "Малый эксцентриситет без верхней арматуры"
calculation: cracking.width
given:
  action: eccentric_tension
  category: 3
  b: 1000 mm
  h: 400 mm
  A_s: 3140 mm^2
  a: 60 mm
  a_2: 40 mm
  steel: ribbed_bar
  d: 20 mm
  E_s: 200000 MPa
  E_b: 30000 MPa
  R_b_ser: 18.5 MPa
  N: 200 kN
  N_l: 150 kN
  e_0: 100 mm
  a_lim1: 0.3 mm
  a_lim2: 0.2 mm
refuse: "Small eccentricity without top steel"
refused_by: has_top_steel
