title:
  en: "Single row deeper than 0.2 h"
  ru: "Единственный ряд глубже 0,2·h"
calculation: cracking.width
given:
  action: bending
  category: 3
  b: 250 mm
  h: 600 mm
  A_s: 1473 mm^2
  a: 120.5 mm
  steel: ribbed_bar
  d: 25 mm
  E_s: 200000 MPa
  E_b: 30000 MPa
  R_b_ser: 18.5 MPa
  M: 190 kN*m
  M_l: 140 kN*m
  a_lim1: 0.4 mm
  a_lim2: 0.3 mm
refuse: "Single row deeper than 0.2 h"
refused_by: cover_is_thin
