title:
  en: "Negative moment for the width"
  ru: "Отрицательный момент в расчёте раскрытия"
calculation: cracking.width
given:
  action: bending
  b: 80 mm
  h: 890 mm
  b_f: 270 mm
  h_f: 180 mm
  b_f': 280 mm
  h_f': 150 mm
  A_sp: 1018 mm^2
  A_s: 157 mm^2
  a: 90 mm
  A_s': 314 mm^2
  a': 40 mm
  E_s: 190000 MPa
  E_b: 32500 MPa
  R_b_ser: 29 MPa
  P: 560 kN
  e_sp: 10 mm
  M: -1 kN*m
  category: 2
  steel: ribbed_wire
  d: 5 mm
  a_lim1: 0.2 mm
  a_lim2: 0.1 mm
refuse: "Negative moment for the width"
refused_by: moment_stretches_bottom
